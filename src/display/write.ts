/** Resolves once the stream has taken the text, so that a slow reader holds the writer back. */
export function writeLine(stream: NodeJS.WritableStream, text: string): Promise<void> {
  return new Promise((resolve) => stream.write(`${text}\n`, () => resolve()));
}
