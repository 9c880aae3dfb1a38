/** Where shared code says what it does. The action and the command line each bring their own. */
export interface Log {
  debug(message: string): void;
  info(message: string): void;
  warn(message: string): void;
}
