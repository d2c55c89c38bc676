// Android 15's AIDL. The rules are factored so that two tokens decide every choice, which keeps
// parsing linear on any input. They accept a little more than the language does (a field in an
// interface, say), so that TreeBuilder can refuse it with a better message than a parser has.
grammar Aidl;

document        : packageClause? importClause* topLevel* EOF ;
packageClause   : 'package' qualifiedName SEMICOLON ;
importClause    : 'import' qualifiedName SEMICOLON ;
topLevel        : annotation* declaration ;

declaration
    : ONEWAY? kind='interface' qualifiedName (body | SEMICOLON)
    | kind='parcelable' qualifiedName typeParameters? (body | nativeBinding* SEMICOLON)
    | kind='union' qualifiedName typeParameters? body
    | kind='enum' qualifiedName OPEN enumerator (',' enumerator)* ','? CLOSE
    ;
typeParameters  : '<' name (',' name)* '>' ;
nativeBinding   : NATIVE_KEYWORD STRING ;
enumerator      : name ('=' expression)? ;

body            : OPEN member* CLOSE ;
member          : annotation* (declaration | constant | methodOrField) ;
constant        : 'const' annotatedType name '=' expression SEMICOLON ;
methodOrField   : (ONEWAY annotation*)? type name (signature | '=' expression)? SEMICOLON ;
signature       : '(' (parameter (',' parameter)*)? ')' ('=' id=INTEGER)? ;
parameter       : direction=('in' | 'out' | 'inout')? annotatedType name ;

annotatedType   : annotation* type ;
type            : qualifiedName ('<' annotatedType (',' annotatedType)* '>')? dimension* ;
dimension       : '[' expression? ']' ;

annotation      : ANNOTATION ('(' (argument (',' argument)* | expression)? ')')? ;
argument        : name '=' expression ;

expression
    : value=(INTEGER | FLOAT | CHARACTER | STRING | BOOLEAN)            # literal
    | qualifiedName                                                     # reference
    | OPEN (expression (',' expression)* ','?)? CLOSE                   # array
    | '(' expression ')'                                                # group
    | op=('+' | '-' | '!' | '~') expression                             # unary
    | expression op=('*' | '/' | '%') expression                        # binary
    | expression op=('+' | '-') expression                              # binary
    // ">>" is two tokens, because it also closes nested type arguments.
    | expression (op='<<' | op='>' second='>') expression               # binary
    | expression op=('<' | '>' | '<=' | '>=') expression                # binary
    | expression op=('==' | '!=') expression                            # binary
    | expression op='&' expression                                      # binary
    | expression op='^' expression                                      # binary
    | expression op='|' expression                                      # binary
    | expression op='&&' expression                                     # binary
    | expression op='||' expression                                     # binary
    ;

qualifiedName   : name ('.' name)* ;
name            : IDENTIFIER | NATIVE_KEYWORD ;

SEMICOLON       : ';' ;
OPEN            : '{' ;
CLOSE           : '}' ;
ONEWAY          : 'oneway' ;
BOOLEAN         : 'true' | 'false' ;
NATIVE_KEYWORD  : 'cpp_header' | 'ndk_header' | 'rust_type' ;
IDENTIFIER      : Word ;
ANNOTATION      : '@' Word ;
INTEGER         : ([0-9] [0-9_]* | '0' [xX] [0-9a-fA-F_]+) ('u8' | 'u32' | 'u64' | [lL])* ;
FLOAT           : ([0-9]* '.')? [0-9]+ ([eE] [-+]? [0-9]+)? 'f'? ;
CHARACTER       : '\'' '\\'? ~'\n' '\'' ;
STRING          : '"' StringPart* '"' ;
OPEN_STRING     : '"' StringPart* ;
BLOCK_COMMENT   : '/*' .*? ('*/' | EOF) -> channel(HIDDEN) ;
LINE_COMMENT    : '//' ~'\n'* -> skip ;
SPACE           : [ \t\n\f]+ -> skip ;
STRAY           : . ;

fragment Word       : [_a-zA-Z] [_a-zA-Z0-9]* ;
fragment StringPart : ~["\\\n] | '\\' ~'\n' ;
