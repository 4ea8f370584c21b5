// The protocol of `src/node.rs`.

import { text } from "node:stream/consumers";

/**
 * @typedef {{ key: string, locale: string, arguments: Record<string, any> }} Query
 * @typedef {{ files: Record<string, string>, settings: any, queries: Query[] }} Catalogue
 * @typedef {(query: Query) => string} Render
 */

/** @returns {Promise<Catalogue[]>} What is on standard input. */
export async function receive() {
  return JSON.parse(await text(process.stdin));
}

/**
 * Answers every query on standard input. What a rendering throws becomes its error.
 * @param {(catalogue: Catalogue) => Render | Promise<Render>} open
 * @returns {Promise<void>}
 */
export async function serve(open) {
  const answers = (await receive()).map(async (catalogue) => {
    const render = await open(catalogue);
    return catalogue.queries.map((query) => {
      try {
        return render(query);
      } catch (error) {
        return { error: String(error) };
      }
    });
  });
  process.stdout.write(JSON.stringify(await Promise.all(answers)));
}
