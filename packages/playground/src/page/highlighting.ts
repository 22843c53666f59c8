/** Colours for models and data. It only tells words, numbers, strings and comments apart; the language server does the rest. */
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";

const KEYWORD =
  /^(?:set|param|var|minimize|maximize|subject|subj|to|s\.t\.|include|check|solve|display|printf|for|let|repeat|data|end|sum|prod|setof|forall|exists|if|then|else|in|within|not|and|or|union|inter|diff|cross|by|default|integer|binary|symbolic|dimen)(?!\w)/;

export const MODEL_LANGUAGE = StreamLanguage.define<{ isInComment: boolean }>({
  startState: () => ({ isInComment: false }),
  token(stream, state): string | null {
    if (state.isInComment || stream.match("/*")) {
      state.isInComment = !stream.match(/^.*?\*\//);
      if (state.isInComment) stream.skipToEnd();
      return "comment";
    }
    if (stream.match(/^#.*/)) return "comment";
    if (stream.match(/^(?:"(?:[^"\\]|\\.)*"|'[^']*')/)) return "string";
    if (stream.match(/^\d+(?:\.\d+)?(?:e[+-]?\d+)?/i)) return "number";
    if (stream.match(KEYWORD)) return "keyword";
    if (!stream.match(/^\w+/)) stream.next();
    return null;
  },
  languageData: { commentTokens: { line: "#" } },
});

export const COLOURS: Extension = syntaxHighlighting(
  HighlightStyle.define(
    (["comment", "string", "number", "keyword"] as const).map((name) => ({
      tag: tags[name],
      class: `token-${name}`,
    })),
  ),
);
