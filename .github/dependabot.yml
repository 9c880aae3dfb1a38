# Actions only: an npm update changes dist/, which Dependabot cannot rebuild.
version: 2
updates:
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
    cooldown:
      default-days: 7
