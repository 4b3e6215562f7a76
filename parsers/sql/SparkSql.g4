// An island grammar: it locates statements, brackets, names and literals in any dialect, with
// templates in it, and validates nothing but brackets and quotes. No decision looks past a bracket,
// which keeps it linear; calls, casts and operators are put together in expressions.ts.
grammar SparkSql;

options {
  caseInsensitive = true;
}

script: statement (SEMICOLON statement)* EOF;

statement: term*;

term:
  group
  | interval
  | typedLiteral
  | (STRING | NUMBER | NAME | INTERVAL | UNIT | TO | LITERAL_TYPE | BLOCK | SIGN | SYMBOL);

group: OPEN term* CLOSE;

interval: INTERVAL (intervalPart+ | STRING);

// A name stands here for a quantity that is filled in later.
intervalPart: SIGN? quantity = (NUMBER | STRING | NAME) UNIT (TO UNIT)?;

typedLiteral: LITERAL_TYPE STRING | HEX_STRING;

OPEN: '(';
CLOSE: ')';
SEMICOLON: ';';

INTERVAL: 'interval';
TO: 'to';
UNIT: ('year' | 'month' | 'week' | 'day' | 'hour' | 'minute' | ('milli' | 'micro')? 'second') 's'?;
LITERAL_TYPE: 'date' | 'timestamp';

HEX_STRING: 'x\'' [0-9a-f]* '\'';
STRING: '\'' (~['\\] | '\\' .)* '\'' | '"' (~["\\] | '\\' .)* '"';
NUMBER: ([0-9]+ ('.' [0-9]*)? | '.' [0-9]+) ('e' [+-]? [0-9]+)? ('bd' | [dlsy])?;
NAME: IDENTIFIER ('.' IDENTIFIER)* '.*'?;

// A statement of Jinja, which may stand for any part of a query.
BLOCK: '{%' ~[{}]* '%}';

COMMENT: ('--' ~[\r\n]* | '/*' .*? '*/' | '{#' .*? '#}') -> skip;
SPACE: [ \t\r\n\f]+ -> skip;

SIGN: [+-];
// A quote or a comment that is never closed matches no rule above, and is a syntax error.
UNCLOSED: ['"`] | '/*' | '{#';
SYMBOL: '<=>' | '<>' | '<=' | '>=' | '!=' | '==' | '||' | '->' | .;

fragment IDENTIFIER: (LETTER | PLACEHOLDER)+ | '`' (~'`' | '``')* '`';
fragment LETTER options { caseInsensitive = false; }: [a-zA-Z0-9_$\u0080-\u{10FFFF}];
fragment PLACEHOLDER:
  '${' ~[{}\r\n]* '}'
  | '{{' ~[{}]* '}}'
  | '{' ~[{}%#'"\r\n]* '}'
  | '%' ('(' LETTER+ ')')? [sd];
