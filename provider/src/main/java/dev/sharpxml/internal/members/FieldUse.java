package dev.sharpxml.internal.members;

import dev.sharpxml.internal.access.WovenFields;
import dev.sharpxml.internal.support.Types;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields of its own class that a method uses, as its code shows, with that of the class's methods that it calls. */
final class FieldUse {

    /** The calls that give the same value in another wrapping, besides those that start with "unmodifiable". */
    private static final Set<String> WRAPPERS = Set.of("<init>", "copyOf", "clone", "ofNullable");

    private final Declarations declarations;
    private final Set<Field> fields = new HashSet<>();
    private final Set<String> visited = new HashSet<>();
    private final boolean known;
    private boolean computes;

    FieldUse(Declarations declarations, Method method) {
        this.declarations = declarations;
        String descriptor = MethodType.methodType(method.getReturnType(), method.getParameterTypes())
                .toMethodDescriptorString();
        known = visit(Types.raw(declarations.type), method.getName(), descriptor)
                || visit(method.getDeclaringClass(), method.getName(), descriptor);
    }

    /** Whether the code could be read. A class that was made in memory has no file. */
    boolean isKnown() {
        return known;
    }

    Set<Field> fields() {
        return fields;
    }

    /** Whether all that the method does is to return this field: as it is, copied, wrapped or made when first needed. */
    boolean justReturns(Field field) {
        return !computes && fields.size() == 1 && fields.contains(field);
    }

    /** Returns whether the method's code was found, in {@code start} or a superclass. */
    private boolean visit(Class<?> start, String name, String descriptor) {
        for (Class<?> owner = start; owner != null && !Types.isPlatform(owner); owner = owner.getSuperclass()) {
            ClassFile file = declarations.classFile(owner).orElse(null);
            byte[] code = file == null ? null : file.code(name, descriptor);
            if (file != null && code != null) {
                if (visited.add(owner.getName() + "." + name + descriptor)) {
                    scan(file, ByteBuffer.wrap(code));
                }
                return true;
            }
        }
        return false;
    }

    private void scan(ClassFile file, ByteBuffer code) {
        for (int at = 0; at < code.limit(); at += Opcodes.length(code, at)) {
            int opcode = code.get(at) & 0xFF;
            if (Opcodes.usesField(opcode)) {
                ClassFile.Reference field = file.reference(code.getChar(at + 1));
                use(ownClass(field.owner()), field.name());
            } else if (Opcodes.calls(opcode)) {
                call(file.reference(code.getChar(at + 1)));
            } else {
                computes |= !Opcodes.onlyMoves(opcode);
            }
        }
    }

    private void call(ClassFile.Reference method) {
        Class<?> owner = ownClass(method.owner());
        String woven = WovenFields.fieldOf(method.name());
        if (woven != null) {
            use(owner, woven);
        } else if (owner == null) {
            computes |= !WRAPPERS.contains(method.name()) && !method.name().startsWith("unmodifiable");
        } else {
            computes |= method.name().equals("<init>")
                    || !visit(
                            owner.isInterface() ? Types.raw(declarations.type) : owner,
                            method.name(),
                            method.descriptor());
        }
    }

    private void use(@Nullable Class<?> owner, String name) {
        Field found = null;
        for (Field field : declarations.fields) {
            if (owner != null
                    && field.getName().equals(name)
                    && field.getDeclaringClass().isAssignableFrom(owner)) {
                found = field;
            }
        }
        if (found == null) {
            computes = true;
        } else {
            fields.add(found);
        }
    }

    private @Nullable Class<?> ownClass(String name) {
        for (Type level : declarations.lineage) {
            if (Types.raw(level).getName().equals(name)) {
                return Types.raw(level);
            }
        }
        for (Method method : declarations.methods) {
            if (method.getDeclaringClass().getName().equals(name)) {
                return method.getDeclaringClass();
            }
        }
        return null;
    }
}
