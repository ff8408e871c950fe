// Highlighting. It only colours: the Go readers judge. A language that has no lexicon here is plain text.

import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";

interface Lexicon {
  comment: RegExp;
  /** The end of each kind of block comment, by its beginning. */
  blocks: Record<string, string>;
  word: RegExp;
  keywords: string;
  /** The symbols that count as keywords. */
  symbol: RegExp;
  string?: RegExp;
  /** The words that name constructors. */
  constructorName?: RegExp;
}

const identifier = /^[A-Za-z_][\w']*/;
const arrow = /^(=>|->|<-|::=?|[⇒→])/;

const machineCode: Lexicon = {
  comment: /^(--|\/\/|# ).*/,
  blocks: { "/*": "*/" },
  word: identifier,
  keywords: "",
  symbol: arrow,
  string: /^("(\\.|[^"\\])*"?|'(\\.[^']*|[^'\\])')/,
  constructorName: /^[A-Z]/,
};

const lexicons: Record<string, Lexicon> = {
  ...Object.fromEntries(["secd", "mama", "g", "stg", "reversible"].map((name) => [name, machineCode])),
  lambda: { comment: /^(--|#(?!\d)).*/, blocks: {}, word: identifier, keywords: "let in if then else", symbol: /^[\\λ]/ },
  puf: {
    comment: /^(--|\/\/).*/,
    blocks: { "/*": "*/", "(*": "*)" },
    word: identifier,
    keywords: "fn fun let letrec rec in if then else case of match with and or not true false",
    symbol: arrow,
  },
  corelang: {
    comment: /^(\|\||--).*/,
    blocks: {},
    word: identifier,
    keywords: "let letrec in case of Pack",
    symbol: /^(->|[\\λ→])/,
  },
  sexpr: {
    comment: /^(;|#lang).*/,
    blocks: { "#|": "|#" },
    word: /^[^\s()[\];]+/,
    keywords: "lambda λ define let let* letrec if cond else and or not #t #f",
    symbol: arrow,
  },
  sk: { comment: /^(--|\|\|).*/, blocks: {}, word: identifier, keywords: "def", symbol: /^(::=|[\\λ])/, constructorName: /^[A-Z]/ },
  haskell: {
    comment: /^(--+(?![-!#$%&*+./<=>?@\\^|~:])|#!(?=\/)).*/,
    blocks: { "{-": "-}" },
    // An operator is read as a word, so that no part of it is taken for a comment or a keyword.
    word: /^([\p{L}_][\p{L}\p{N}_']*|[-!#$%&*+./<=>?@\\^|~:]+)/u,
    keywords:
      "case class data default deriving do else forall if import in infix infixl infixr instance let module " +
      "newtype of qualified then type where :: -> <- => \\",
    symbol: /^[∷⇒→←∀]/,
    string: /^("(\\.|[^"\\])*"?|'(\\.[^']*|[^'\\])')/u,
    constructorName: /^\p{Lu}/u,
  },
  miranda: {
    comment: /^\|\|.*/,
    blocks: {},
    word: /^%?[A-Za-z][\w']*/,
    keywords: "where if otherwise abstype with type div mod show readvals %include %export %free %insert",
    symbol: arrow,
    string: /^("(\\.|[^"\\])*"?|'(\\[^']*|[^'\\])'+)/,
    constructorName: /^[A-Z]/,
  },
};

function tokenizer(lexicon: Lexicon): StreamLanguage<{ closer?: string }> {
  const keywords = new Set(lexicon.keywords.split(" "));
  return StreamLanguage.define<{ closer?: string }>({
    startState: () => ({}),
    token(stream, state) {
      state.closer ??= Object.entries(lexicon.blocks).find(([opener]) => stream.match(opener))?.[1];
      if (state.closer) {
        if (stream.skipTo(state.closer) && stream.match(state.closer)) state.closer = undefined;
        else stream.skipToEnd();
        return "comment";
      }
      if (stream.eatSpace()) return null;
      if (stream.match(lexicon.comment)) return "comment";
      if (lexicon.string && stream.match(lexicon.string)) return "string";
      if (stream.match(/^\d+(\.\d+)?(e[-+]?\d+)?\b/)) return "number";
      if (stream.match(lexicon.word)) {
        if (keywords.has(stream.current())) return "keyword";
        return lexicon.constructorName?.test(stream.current()) ? "typeName" : null;
      }
      if (stream.match(lexicon.symbol)) return "keyword";
      stream.next();
      return null;
    },
  });
}

const colours = HighlightStyle.define([
  { tag: tags.keyword, class: "keyword" },
  { tag: tags.comment, class: "comment" },
  { tag: [tags.number, tags.string], class: "literal" },
  { tag: tags.typeName, class: "constructor" },
]);

export function highlighting(language: string): Extension {
  const lexicon = lexicons[language];
  return lexicon ? [tokenizer(lexicon), syntaxHighlighting(colours)] : [];
}
