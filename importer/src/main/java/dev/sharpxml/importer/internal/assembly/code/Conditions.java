package dev.sharpxml.importer.internal.assembly.code;

import dev.sharpxml.importer.internal.assembly.mapping.Bean;
import dev.sharpxml.importer.internal.assembly.mapping.BeanProperty;
import dev.sharpxml.importer.internal.assembly.mapping.Beans;
import dev.sharpxml.importer.internal.assembly.mapping.JavaTypes;
import dev.sharpxml.importer.internal.assembly.rules.Member;
import dev.sharpxml.importer.internal.assembly.rules.TypeKind;
import dev.sharpxml.importer.internal.evaluation.Evaluator;
import dev.sharpxml.importer.internal.evaluation.Logic;
import dev.sharpxml.importer.internal.evaluation.Value;
import dev.sharpxml.importer.internal.evaluation.Values;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.MethodReference;
import dev.sharpxml.importer.internal.source.Code;
import dev.sharpxml.importer.internal.source.JavaNames;
import dev.sharpxml.importer.internal.source.JavaType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Translates {@code ShouldSerializeX()} and a computed {@code XSpecified}. Where one cannot be translated, its member
 * becomes optional: it starts as null, and is written if it was read or set, so that no document loses it.
 */
public final class Conditions {

    /**
     * A condition, as a method in Java.
     *
     * @param source its name in .NET
     * @param obstacle what could not be translated, if {@code test} is only a stand-in
     */
    public record Condition(
            String name,
            String source,
            Code test,
            boolean overrides,
            @Nullable String obstacle) {}

    /** @param method null for a field */
    private record Source(
            String name,
            String label,
            @Nullable MethodReference method,
            @Nullable Member flag) {}

    private record Asked(String condition, ClrType type) {}

    private final Beans beans;
    private final Map<Asked, Value> tests = new HashMap<>();
    private final Map<Member, Boolean> optional = new HashMap<>();

    public Conditions(Beans beans) {
        this.beans = beans;
    }

    public boolean isOptional(BeanProperty property) {
        return optional.computeIfAbsent(property.member(), member -> {
            Bean owner = beans.of(member.owner());
            return sources(property, owner).stream()
                    .anyMatch(source ->
                            translate(source, property, owner, other -> false).obstacle() != null);
        });
    }

    /** Those that a class declares, and those that it overrides. */
    public List<Condition> of(Bean bean) {
        List<Condition> conditions = new ArrayList<>();
        for (BeanProperty property : bean.all().values()) {
            boolean own = property.member().owner().equals(bean.type());
            for (Source source : sources(property, beans.of(property.member().owner()))) {
                if (own || isOverridden(source, bean.type())) {
                    conditions.add(translate(source, property, bean, this::isOptional));
                }
            }
            if (own && property.isWritten() && !property.isConverted()) {
                unlessUnspeltDefault(property).ifPresent(conditions::add);
            }
        }
        return conditions;
    }

    private static boolean isOverridden(Source source, ClrType.Named type) {
        MethodReference method = source.method();
        return method != null && method.dispatchedOn(type).owner().equals(type);
    }

    /** An ignored constant that is the default means "not set". {@code @XmlDefaultValue} cannot say that, since it takes XML. */
    private Optional<Condition> unlessUnspeltDefault(BeanProperty property) {
        Member member = property.member();
        JavaTypes types = beans.types();
        Optional<Long> number = DefaultValues.unspelt(member, types.model().typeKinds());
        boolean hasMethod = member.shouldSerialize().isPresent();
        if (number.isEmpty() || (hasMethod && member.flag().isPresent())) {
            return Optional.empty();
        }
        TypeKind.Enumeration enumeration = (TypeKind.Enumeration) types.model().typeKind(member.type());
        String raised = JavaNames.raised(property.name());
        Code constant = new EnumCode(types, member.type(), enumeration).of(number.get());
        return enumeration
                .withNumber(number.get())
                .map(ignored -> new Condition(
                        hasMethod ? "is" + raised + "Specified" : "shouldSerialize" + raised,
                        member.name(),
                        Code.of(
                                enumeration.isFlags() ? "!$N.equals($L)" : "$N != $L",
                                JavaNames.field(property.name()),
                                constant),
                        false,
                        null));
    }

    /** A flag that is a property needs no code: the library finds it by its name. */
    private static List<Source> sources(BeanProperty property, Bean owner) {
        List<Source> sources = new ArrayList<>();
        if (property.isWritten()) {
            String raised = JavaNames.raised(property.name());
            property.member()
                    .flag()
                    .filter(flag -> owner.property(flag.name())
                            .filter(kept -> kept.name().equals(property.name() + "Specified"))
                            .isEmpty())
                    .ifPresent(flag -> sources.add(new Source(
                            "is" + raised + "Specified",
                            flag.name(),
                            flag.getter().orElse(null),
                            flag)));
            property.member()
                    .shouldSerialize()
                    .ifPresent(method ->
                            sources.add(new Source("shouldSerialize" + raised, method.name() + "()", method, null)));
        }
        return sources;
    }

    private Condition translate(Source source, BeanProperty property, Bean bean, Predicate<BeanProperty> isOptional) {
        boolean overrides = !property.member().owner().equals(bean.type());

        try {
            Value test = tests.computeIfAbsent(new Asked(source.name(), bean.type()), asked -> test(source, bean));
            if (property.hasLogic() && test.equals(Values.FALSE)) {
                // Such a member only hands what is read to another, which its stand-in does not do.
                throw new Untranslatable("false, for a member whose setter is not translated");
            }
            return new Condition(
                    source.name(), source.label(), new TestCode(beans, bean, isOptional).of(test), overrides, null);
        } catch (Untranslatable e) {
            return new Condition(
                    source.name(),
                    source.label(),
                    standIn(property, overrides, isOptional.test(property)),
                    overrides,
                    e.getMessage());
        }
    }

    private Value test(Source source, Bean bean) {
        MethodReference method = source.method();
        if (method == null
                || !method.signature().hasThis()
                || !method.returnType().equals(ClrType.BOOLEAN)) {
            return new Value.Unknown(
                    method == null ? "a field that Java does not set" : "a method that is static, or returns no bool");
        }
        if (source.flag() != null && bean.property(source.flag().name()).isPresent()) {
            return new Value.Unknown("a flag that has another name in Java");
        }
        Evaluator evaluator = beans.types().model().evaluator();
        return Logic.conditionOf(evaluator.call(
                bean.type(),
                method.dispatchedOn(bean.type()),
                getter -> Operands.readBy(getter, beans).isPresent()));
    }

    /** Reading makes an absent list empty, so an empty one is taken for absent. */
    private Code standIn(BeanProperty property, boolean inherited, boolean isOptional) {
        JavaType java = property.javaType();
        if (java instanceof JavaType.Primitive && !isOptional) {
            return Code.of("true");
        }
        Expression value = inherited
                ? Expression.primary("$N()", JavaNames.getter(property.name(), java.boxed()))
                : Expression.primary("$N", JavaNames.field(property.name()));
        boolean isList = beans.types().model().typeKind(property.type()) instanceof TypeKind.Sequence
                && !(java instanceof JavaType.Array);
        return (isList ? TestCode.nullOr(value, "isEmpty()", true) : value.isNull(true)).code();
    }
}
