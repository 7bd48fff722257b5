package dev.sharpxml.importer.internal.print;

import dev.sharpxml.importer.internal.source.Annotation;
import dev.sharpxml.importer.internal.source.Code;
import dev.sharpxml.importer.internal.source.JavaType;
import java.util.ArrayList;
import java.util.List;

/** Prints what declarations are made of: types, annotations, expressions and statements. */
final class CodePrinter {
    /** A constant may have 65,535 bytes, and a character takes at most three. */
    private static final int MAX_LITERAL = 20_000;

    private final SourceText out;
    private final FileScope scope;

    CodePrinter(SourceText out, FileScope scope) {
        this.out = out;
        this.scope = scope;
    }

    void type(JavaType type) {
        if (type instanceof JavaType.Named named) {
            named(named);
        } else if (type instanceof JavaType.Array array) {
            array(array);
        } else {
            inlineAnnotations(type.annotations());
            if (type instanceof JavaType.Wildcard wildcard && !wildcard.bound().equals(JavaType.OBJECT)) {
                out.add("? extends ");
                type(wildcard.bound());
            } else {
                out.add(type.toString());
            }
        }
    }

    /** Prints nothing for no types, not even {@code before}. */
    void types(String before, List<? extends JavaType> types, String between) {
        for (int i = 0; i < types.size(); i++) {
            out.add(i == 0 ? before : between);
            type(types.get(i));
        }
    }

    /** Prints a clause such as {@code permits A, B}, in as many lines as it needs, or nothing for no types. */
    void clause(String keyword, List<? extends JavaType> types) {
        for (int i = 0; i < types.size(); i++) {
            out.add(i == 0 ? "" : ",").mayWrap().add(i == 0 ? " " + keyword + " " : " ");
            type(types.get(i));
        }
    }

    /** Java wants the annotations of a qualified name before its last part. */
    private void named(JavaType.Named type) {
        String name = scope.name(type);
        if (type.annotations().isEmpty()) {
            out.add(name);
        } else {
            int last = name.lastIndexOf('.') + 1;
            out.add(name.substring(0, last));
            inlineAnnotations(type.annotations());
            out.add(name.substring(last));
        }
        if (!type.arguments().isEmpty()) {
            types("<", type.arguments(), ", ");
            out.add(">");
        }
    }

    /** The first pair of brackets is the outermost array. */
    private void array(JavaType.Array outermost) {
        List<JavaType> dimensions = new ArrayList<>();
        JavaType component = outermost;
        while (component instanceof JavaType.Array array) {
            dimensions.add(array);
            component = array.component();
        }
        type(component);
        for (JavaType dimension : dimensions) {
            out.add(dimension.annotations().isEmpty() ? "" : " ");
            inlineAnnotations(dimension.annotations());
            out.add("[]");
        }
    }

    void annotationLines(List<Annotation> annotations) {
        for (Annotation annotation : annotations) {
            annotation(annotation);
            out.endLine();
        }
    }

    void inlineAnnotations(List<Annotation> annotations) {
        for (Annotation annotation : annotations) {
            annotation(annotation);
            out.add(" ");
        }
    }

    private void annotation(Annotation annotation) {
        out.add("@").add(scope.name(annotation.type()));
        List<Annotation.Element> elements = annotation.elements();
        for (int i = 0; i < elements.size(); i++) {
            Annotation.Element element = elements.get(i);
            out.add(i == 0 ? "(" : ", ");
            if (elements.size() > 1 || !element.name().equals("value")) {
                out.add(element.name()).add(" = ");
            }
            values(element.values());
        }
        out.add(elements.isEmpty() ? "" : ")");
    }

    private void values(List<Code> values) {
        if (values.size() == 1) {
            code(values.get(0));
            return;
        }
        out.add("{");
        for (int i = 0; i < values.size(); i++) {
            if (i > 0) {
                out.add(",").mayWrap().add(" ");
            }
            code(values.get(i));
        }
        out.add("}");
    }

    void code(Code code) {
        for (Code.Part part : code.parts()) {
            if (part instanceof Code.Syntax syntax) {
                out.addLines(syntax.text());
            } else if (part instanceof Code.TypeUse use) {
                type(use.type());
            } else if (part instanceof Code.StringLiteral literal) {
                string(literal.value());
            } else {
                out.add("// ")
                        .add(Escapes.lineComment(((Code.Comment) part).text()))
                        .endLine();
            }
        }
    }

    private void string(String value) {
        if (value.length() <= MAX_LITERAL) {
            out.add(Escapes.stringLiteral(value));
            return;
        }
        type(JavaType.STRING);
        out.add(".join(\"\"");
        for (int start = 0; start < value.length(); start += MAX_LITERAL) {
            out.add(",").endLine();
            out.add(Escapes.stringLiteral(value.substring(start, Math.min(value.length(), start + MAX_LITERAL))));
        }
        out.add(")");
    }
}
