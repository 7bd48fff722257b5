package dev.sharpxml.internal.members;

import dev.sharpxml.internal.access.WovenFields;
import dev.sharpxml.internal.support.Types;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a class, its superclasses and its interfaces declare, without what compilers and weavers have added. */
final class Declarations {

    final Type type;

    /** The type and its superclasses outside the JDK, the topmost first. */
    final List<Type> lineage;

    /** Static ones too, the topmost class's first. */
    final List<Field> fields = new ArrayList<>();

    /** Static ones too. A subclass's come before its base's, and those of interfaces last. */
    final List<Method> methods = new ArrayList<>();

    /** Those outside the JDK, each before the ones that it extends. */
    final List<Class<?>> interfaces = new ArrayList<>();

    private final Map<Class<?>, Optional<ClassFile>> files = new HashMap<>();

    Declarations(Type type) {
        this.type = type;
        this.lineage = Types.lineage(type);
        for (Type level : lineage) {
            for (Field field : Types.raw(level).getDeclaredFields()) {
                if (!field.isSynthetic() && !WovenFields.isAdded(field.getName())) {
                    fields.add(field);
                }
            }
        }
        for (int i = lineage.size() - 1; i >= 0; i--) {
            addMethods(Types.raw(lineage.get(i)));
            addInterfaces(Types.raw(lineage.get(i)));
        }
        for (Class<?> face : interfaces) {
            try {
                addMethods(face);
            } catch (NoClassDefFoundError ignored) {
                // It belongs to a library of which only a part is here, so it is none of the model's.
            }
        }
    }

    private void addMethods(Class<?> owner) {
        for (Method method : owner.getDeclaredMethods()) {
            if (!method.isSynthetic() && !WovenFields.isAdded(method.getName())) {
                methods.add(method);
            }
        }
    }

    private void addInterfaces(Class<?> owner) {
        for (Class<?> face : owner.getInterfaces()) {
            if (!Types.isPlatform(face)) {
                interfaces.remove(face);
                interfaces.add(face);
                addInterfaces(face);
            }
        }
    }

    static boolean isStatic(Field field) {
        return Modifier.isStatic(field.getModifiers());
    }

    /** The class of the lineage that declares the method, or that first has its interface. */
    Class<?> levelOf(Method method) {
        for (Type level : lineage) {
            if (method.getDeclaringClass().isAssignableFrom(Types.raw(level))) {
                return Types.raw(level);
            }
        }
        return Types.raw(type);
    }

    Type typeOf(Field field) {
        return Types.resolve(field.getGenericType(), Types.as(type, field.getDeclaringClass()));
    }

    Type returnType(Method method) {
        return Types.resolve(method.getGenericReturnType(), Types.as(type, method.getDeclaringClass()));
    }

    Type parameterType(Method setter) {
        return Types.resolve(setter.getGenericParameterTypes()[0], Types.as(type, setter.getDeclaringClass()));
    }

    /** Empty if the class was not loaded from a file that can be read. */
    Optional<ClassFile> classFile(Class<?> owner) {
        Optional<ClassFile> file = files.get(owner);
        if (file == null) {
            file = ClassFile.of(owner);
            files.put(owner, file);
        }
        return file;
    }

    /** Where the method stands in its source. Reflection shuffles methods, but the class file does not. */
    int position(Method method, Class<?> owner) {
        Optional<ClassFile> file = classFile(owner);
        int index = file.isPresent() ? file.get().methodNames().indexOf(method.getName()) : -1;
        return index < 0 ? Integer.MAX_VALUE : index;
    }
}
