"""Imports orders into a database and reports on them."""
