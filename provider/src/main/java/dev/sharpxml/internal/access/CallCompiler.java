package dev.sharpxml.internal.access;

import static java.lang.invoke.MethodType.methodType;

import dev.sharpxml.internal.support.Log;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;

/**
 * Makes calls that run as fast as code written for the member. Each is a hidden class, which is unloaded with the
 * mapping that uses it. Where the JVM cannot define one, there is no result, and reflection carries on.
 */
final class CallCompiler {

    private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

    private interface Handles {
        List<MethodHandle> find() throws ReflectiveOperationException;
    }

    private CallCompiler() {}

    static Optional<Call> getter(Member member) {
        return compile(() -> List.of(getterHandle(member, false), getterHandle(member, true)));
    }

    /** It takes an object, and returns a long if {@code asBits} and the member is primitive, or else an object. */
    static MethodHandle getterHandle(Member member, boolean asBits) throws ReflectiveOperationException {
        MethodHandle getter =
                member instanceof Field field ? LOOKUP.unreflectGetter(field) : LOOKUP.unreflect((Method) member);
        Class<?> type = getter.type().returnType();
        return asBits && type.isPrimitive()
                ? MethodHandles.filterReturnValue(getter, toBits(type)).asType(methodType(long.class, Object.class))
                : getter.asType(methodType(Object.class, Object.class));
    }

    static Optional<Call> setter(Member member) {
        return compile(() -> {
            MethodHandle setter =
                    member instanceof Field field ? LOOKUP.unreflectSetter(field) : LOOKUP.unreflect((Method) member);
            Class<?> type = setter.type().parameterType(1);
            MethodHandle bits = type.isPrimitive()
                    ? MethodHandles.filterArguments(setter, 1, fromBits(type))
                            .asType(methodType(void.class, Object.class, long.class))
                    : setter;
            return List.of(setter.asFixedArity().asType(methodType(void.class, Object.class, Object.class)), bits);
        });
    }

    static Optional<Call> constructor(Constructor<?> constructor) {
        return compile(() -> {
            Class<?>[] types = constructor.getParameterTypes();
            MethodHandle[] loaders = new MethodHandle[types.length];
            int[] sources = new int[types.length];
            for (int i = 0; i < types.length; i++) {
                boolean primitive = types[i].isPrimitive();
                Class<?> array = primitive ? long[].class : Object[].class;
                MethodHandle item = MethodHandles.insertArguments(MethodHandles.arrayElementGetter(array), 1, i);
                loaders[i] = primitive
                        ? MethodHandles.filterReturnValue(item, fromBits(types[i]))
                        : item.asType(methodType(types[i], array));
                sources[i] = primitive ? 1 : 0;
            }
            MethodHandle loading = MethodHandles.filterArguments(LOOKUP.unreflectConstructor(constructor), 0, loaders);
            MethodHandle create = MethodHandles.permuteArguments(
                    loading.asType(loading.type().changeReturnType(Object.class)),
                    methodType(Object.class, Object[].class, long[].class),
                    sources);
            return List.of(create, create);
        });
    }

    private static MethodHandle toBits(Class<?> type) throws ReflectiveOperationException {
        MethodHandle raw = type == double.class
                ? LOOKUP.findStatic(Double.class, "doubleToRawLongBits", methodType(long.class, type))
                : type == float.class
                        ? LOOKUP.findStatic(Float.class, "floatToRawIntBits", methodType(int.class, type))
                        : MethodHandles.identity(type);
        return MethodHandles.explicitCastArguments(raw, methodType(long.class, type));
    }

    private static MethodHandle fromBits(Class<?> type) throws ReflectiveOperationException {
        MethodHandle raw = type == double.class
                ? LOOKUP.findStatic(Double.class, "longBitsToDouble", methodType(type, long.class))
                : type == float.class
                        ? LOOKUP.findStatic(Float.class, "intBitsToFloat", methodType(type, int.class))
                        : MethodHandles.identity(type);
        return MethodHandles.explicitCastArguments(raw, methodType(type, long.class));
    }

    private static Optional<Call> compile(Handles handles) {
        try {
            return Optional.of((Call) Templates.copy(LOOKUP, "CompiledCall", handles.find()));
        } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
            Log.debug("A member stays on reflection", e);
            return Optional.empty();
        }
    }
}
