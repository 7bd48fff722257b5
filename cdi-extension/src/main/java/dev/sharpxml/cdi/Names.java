package dev.sharpxml.cdi;

import jakarta.enterprise.inject.spi.Annotated;
import jakarta.enterprise.inject.spi.AnnotatedMember;
import jakarta.enterprise.inject.spi.Bean;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** How a problem names the place to mend. */
final class Names {

    private Names() {}

    static String of(Class<?> type) {
        return type.getSimpleName();
    }

    static String of(Member member) {
        String owner = of(member.getDeclaringClass());
        if (member instanceof Constructor) {
            return "new " + owner + "()";
        }
        return owner + "." + member.getName() + (member instanceof Method ? "()" : "");
    }

    static String of(Bean<?> bean, @Nullable Annotated declaration) {
        return declaration instanceof AnnotatedMember<?> producer
                ? of(producer.getJavaMember())
                : of(bean.getBeanClass());
    }
}
