package dev.sharpxml.importer.internal.source;

import java.util.List;

/** A public method or constructor. Each line of its body ends with {@code \n}. */
public record Method(
        String name,
        JavaType returnType,
        List<Parameter> parameters,
        List<JavaType> exceptions,
        Doc doc,
        List<Annotation> annotations,
        Code body) {

    private static final String CONSTRUCTOR = "<init>";

    public record Parameter(String name, JavaType type) {}

    public static Method of(String name, JavaType returnType, Code body) {
        return new Method(
                JavaNames.requireIdentifier(name), returnType, List.of(), List.of(), Doc.NONE, List.of(), body);
    }

    public static Method constructor(Code body) {
        return new Method(CONSTRUCTOR, JavaType.VOID, List.of(), List.of(), Doc.NONE, List.of(), body);
    }

    public boolean isConstructor() {
        return name.equals(CONSTRUCTOR);
    }

    public Method taking(String parameter, JavaType type) {
        Parameter last = new Parameter(JavaNames.requireIdentifier(parameter), type);
        return new Method(name, returnType, Lists.plus(parameters, last), exceptions, doc, annotations, body);
    }

    public Method throwing(JavaType exception) {
        return new Method(name, returnType, parameters, Lists.plus(exceptions, exception), doc, annotations, body);
    }

    public Method with(Doc doc) {
        return new Method(name, returnType, parameters, exceptions, doc, annotations, body);
    }

    public Method annotated(Annotation annotation) {
        return new Method(name, returnType, parameters, exceptions, doc, Lists.plus(annotations, annotation), body);
    }
}
