package dev.sharpxml.cdi;

import dev.sharpxml.cdi.Contributions.ConfigurationBean;
import jakarta.enterprise.inject.spi.Annotated;
import jakarta.enterprise.inject.spi.AnnotatedMember;
import jakarta.enterprise.inject.spi.Bean;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Collectors;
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

    /** Joins the names, each in full if two would else be alike. */
    static String ofAll(List<ConfigurationBean> beans) {
        boolean alike = beans.stream().map(ConfigurationBean::name).distinct().count() < beans.size();
        return beans.stream()
                .map(bean -> alike
                        ? bean.source().getName()
                                + bean.name().substring(of(bean.source()).length())
                        : bean.name())
                .collect(Collectors.joining(" and "));
    }

    static String of(Bean<?> bean, @Nullable Annotated declaration) {
        return declaration instanceof AnnotatedMember<?> producer
                ? of(producer.getJavaMember())
                : of(bean.getBeanClass());
    }
}
