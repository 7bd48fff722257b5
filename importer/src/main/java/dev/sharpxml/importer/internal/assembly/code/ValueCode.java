package dev.sharpxml.importer.internal.assembly.code;

import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.importer.internal.assembly.mapping.Bean;
import dev.sharpxml.importer.internal.assembly.mapping.BeanProperty;
import dev.sharpxml.importer.internal.assembly.mapping.Beans;
import dev.sharpxml.importer.internal.assembly.mapping.JavaTypes;
import dev.sharpxml.importer.internal.assembly.mapping.Model;
import dev.sharpxml.importer.internal.assembly.rules.Mark;
import dev.sharpxml.importer.internal.assembly.rules.Scalar;
import dev.sharpxml.importer.internal.assembly.rules.TypeKind;
import dev.sharpxml.importer.internal.assembly.rules.TypeKinds;
import dev.sharpxml.importer.internal.evaluation.Evaluator;
import dev.sharpxml.importer.internal.evaluation.Instance;
import dev.sharpxml.importer.internal.evaluation.Value;
import dev.sharpxml.importer.internal.evaluation.Values;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.source.Code;
import dev.sharpxml.importer.internal.source.JavaNames;
import dev.sharpxml.importer.internal.source.JavaType;
import dev.sharpxml.importer.internal.source.NameScope;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Writes the initial values of one class. A value that no single expression can make, such as an object with an
 * initializer, is built by statements before its expression.
 */
public final class ValueCode {

    /** A constructor has 64 KB for all its code. */
    private static final int MAX_VALUES = 2000;

    private static final int MAX_DEPTH = 16;
    private static final Code NULL = Code.of("null");

    private final Beans beans;
    private final JavaTypes types;
    private final Model model;
    private final ClrType.Named owner;
    private final NameScope locals = new NameScope();
    private final List<Code> statements = new ArrayList<>();
    private final List<Instance> underConstruction = new ArrayList<>();
    private int values;
    private boolean usesThis;

    /** An expression, and the statements that must come first. */
    public record Built(List<Code> statements, Code expression) {}

    public ValueCode(Beans beans, ClrType.Named owner) {
        this.beans = beans;
        this.types = beans.types();
        this.model = types.model();
        this.owner = owner;
    }

    /** Whether any code so far hands the new object to another. */
    public boolean usesThis() {
        return usesThis;
    }

    public Built of(Value value, BeanProperty property) {
        return build(() -> ofProperty(value, property));
    }

    /** The statements that give an inherited property another value. */
    public List<Code> assignment(Value value, BeanProperty property) {
        return statementsOf(() -> assign(Code.EMPTY, value, property));
    }

    /** The statements that fill a collection with the items that its constructor adds. */
    public List<Code> additions(Value collection, TypeKind.Sequence sequence) {
        return statementsOf(() ->
                addAll(Code.EMPTY, itemsOf(instance(collection)), sequence.item(), types.of(sequence.item(), owner)));
    }

    /** A new collection for a property. */
    public Code empty(BeanProperty property) {
        if (property.member().has(Mark.Kind.ANY_ATTRIBUTE)) {
            return Code.of("new $T<>()", LinkedHashMap.class);
        }
        return model.typeKind(property.type()) instanceof TypeKind.Sequence sequence && !sequence.isOwnClass()
                ? Code.of("new $T<>()", types.implementation(sequence))
                : construction((JavaType.Named) property.javaType());
    }

    /** The items of an array or a collection. One that wraps a list has that list's. */
    private List<Value> itemsOf(Instance collection) {
        Instance holder = model.evaluator().completed(collection);
        for (int depth = 0; holder.items().isEmpty() && holder.spoiled().isEmpty() && depth < MAX_DEPTH; depth++) {
            List<Instance> lists = holder.parts().stream()
                    .map(model.evaluator()::completed)
                    .filter(part -> !part.items().isEmpty() || part.spoiled().isPresent())
                    .toList();
            if (lists.size() > 1 || (lists.size() == 1 && lists.get(0).type() instanceof ClrType.Array)) {
                throw new Untranslatable("a collection that keeps its items in its own way");
            }
            holder = lists.isEmpty() ? holder : lists.get(0);
        }
        if (holder.spoiled().isPresent()) {
            throw new Untranslatable(holder.spoiled().get());
        }
        return holder.items();
    }

    private Built build(Supplier<Code> expression) {
        int before = values;
        try {
            Code code = expression.get();
            return new Built(List.copyOf(statements), code);
        } catch (Untranslatable e) {
            values = before;
            throw e;
        } finally {
            statements.clear();
            underConstruction.clear();
        }
    }

    private List<Code> statementsOf(Runnable steps) {
        return build(() -> {
                    steps.run();
                    return Code.EMPTY;
                })
                .statements();
    }

    private Code ofProperty(Value value, BeanProperty property) {
        if (property.isWritten() && !value.equals(Values.NULL)) {
            if (property.member().has(Mark.Kind.NAMESPACES)) {
                return prefixes(value);
            }
            if (property.member().has(Mark.Kind.ANY_ATTRIBUTE)) {
                return noAttributes(value);
            }
        }
        return of(value, property.type(), property.javaType());
    }

    private Code prefixes(Value value) {
        Code prefixes = Code.EMPTY;
        for (Value pair : itemsOf(instance(value))) {
            if (pair.operands().size() != 2) {
                throw new Untranslatable(pair);
            }
            Code arguments = Code.of(
                    "$S, $S",
                    ScalarCode.text(pair.operands().get(0)),
                    ScalarCode.text(pair.operands().get(1)));
            prefixes = prefixes.isEmpty()
                    ? Code.of("$T.of($L)", XmlSerializerNamespaces.class, arguments)
                    : Code.of("$L.with($L)", prefixes, arguments);
        }
        return prefixes.isEmpty() ? Code.of("$T.of($T.of())", XmlSerializerNamespaces.class, Map.class) : prefixes;
    }

    private Code noAttributes(Value value) {
        if (!itemsOf(instance(value)).isEmpty()) {
            throw new Untranslatable(value);
        }
        return Code.of("new $T<>()", LinkedHashMap.class);
    }

    private Code of(Value value, ClrType type, JavaType java) {
        if (++values > MAX_VALUES) {
            throw new Untranslatable("more than " + MAX_VALUES + " values");
        }
        TypeKind typeKind = model.typeKind(type);
        // .NET leaves an empty qualified name out, as it does null.
        boolean isZero = value.equals(Values.NULL) || value instanceof Value.Zero || ScalarCode.isEmptyName(value);
        if (isZero
                && !(model.typeKinds().isNeverNull(type)
                        && (typeKind instanceof Scalar || typeKind instanceof TypeKind.Enumeration))) {
            return NULL;
        }
        if (type.isNullable()) {
            boolean wrapped = value instanceof Value.Call call && call.is("System.Nullable`1", ".ctor");
            return of(wrapped ? ((Value.Call) value).operand(0) : value, type.withoutNullable(), java);
        }
        if (typeKind instanceof Scalar scalar && scalar != Scalar.BYTES) {
            Code code = ScalarCode.of(value, scalar);
            boolean wrapped = scalar.isUnsigned() && java.erased().equals(JavaType.of(JavaTypes.unsignedClass(scalar)));
            return wrapped ? Code.of("new $T($L)", java.erased(), code) : code;
        }
        if (typeKind instanceof TypeKind.Enumeration enumeration) {
            return new EnumCode(types, type, enumeration).of(ScalarCode.integer(value));
        }
        if (typeKind == TypeKind.Special.OBJECT) {
            return ofObject(value);
        }
        Instance instance = instance(value);
        if (typeKind == Scalar.BYTES) {
            return array(itemsOf(instance), ClrType.system("SByte", true), JavaType.of(byte.class));
        }
        return typeKind instanceof TypeKind.Sequence sequence
                ? list(instance, type, sequence, java)
                : object(instance, type);
    }

    private Code ofObject(Value value) {
        if (value instanceof Value.Boxed boxed
                && model.covers(boxed.content())
                && !boxed.content().equals(ClrType.OBJECT)) {
            return of(boxed.operand(), boxed.content(), types.of(boxed.content(), owner));
        }
        if (value instanceof Value.Call call && call.is("System.Object", ".ctor")) {
            return Code.of("new $T()", Object.class);
        }
        Scalar scalar = Scalar.of(value.type());
        return scalar != null
                ? of(value, value.type(), types.of(value.type()))
                : object(instance(value), ClrType.OBJECT);
    }

    private Code list(Instance instance, ClrType type, TypeKind.Sequence sequence, JavaType java) {
        if (instance.isUntouched() && instance.type().equals(type)) {
            return construction((JavaType.Named) java);
        }
        List<Value> items = itemsOf(instance);
        if (java instanceof JavaType.Array array) {
            return array(items, sequence.item(), array.component());
        }
        JavaType.Named declared = (JavaType.Named) java;
        if (sequence.isOwnClass()) {
            Value fresh = Evaluator.agreed(
                    types.storages().construction((ClrType.Named) type.withoutNullable()), created -> created);
            if (fresh instanceof Instance usual && Instance.areSame(itemsOf(usual), items)) {
                return construction(declared);
            }
            Code local = local(declared, construction(declared));
            if (!(fresh instanceof Instance usual) || !itemsOf(usual).isEmpty()) {
                statements.add(Code.of("$L.clear();\n", local));
            }
            addAll(Code.of("$L.", local), items, sequence.item(), types.of(sequence.item(), owner));
            return local;
        }
        JavaType item = declared.arguments().get(0);
        Class<?> implementation = types.implementation(sequence);
        List<Code> codes =
                items.stream().map(value -> of(value, sequence.item(), item)).toList();
        if (!codes.contains(NULL) && !(item instanceof JavaType.Array || item.equals(JavaType.OBJECT))) {
            return codes.isEmpty()
                    ? Code.of("new $T<>()", implementation)
                    : Code.of("new $T<>($T.of($L))", implementation, List.class, listed(codes));
        }
        // List.of takes no null, and would spread an array.
        Code empty = Code.of("new $T<>()", implementation);
        Code local = codes.isEmpty() ? empty : local(declared, empty);
        codes.forEach(code -> statements.add(Code.of("$L.add($L);\n", local, code)));
        return local;
    }

    private Code array(List<Value> items, ClrType item, JavaType component) {
        JavaType innermost = component;
        String brackets = "";
        while (innermost instanceof JavaType.Array nested) {
            innermost = nested.component();
            brackets += "[]";
        }
        if (!innermost.erased().equals(innermost)) {
            throw new Untranslatable("an array of a generic type, which Java cannot make");
        }
        boolean zeros = component instanceof JavaType.Primitive
                ? items.stream().allMatch(value -> value.isInteger(0))
                : items.stream().allMatch(Values.NULL::equals);
        return zeros
                ? Code.of("new $T[$L]" + brackets, innermost, items.size())
                : Code.of(
                        "new $T {$L}",
                        component.array(),
                        listed(items.stream()
                                .map(value -> of(value, item, component))
                                .toList()));
    }

    private Code object(Instance instance, ClrType declared) {
        if (instance.spoiled().isPresent()) {
            throw new Untranslatable(instance.spoiled().get());
        }
        if (underConstruction.contains(instance) || underConstruction.size() > MAX_DEPTH) {
            throw new Untranslatable(
                    "objects that refer to each other, or are nested more than " + MAX_DEPTH + " deep");
        }
        if (model.typeKind(instance.type()) instanceof TypeKind.SelfWriting
                && model.types().contains(instance.type())
                && TypeKinds.isAssignable(declared, instance.type())
                && !(model.typeKind(declared) instanceof TypeKind.Composite)) {
            // Its stand-in has no state but the XML that it has read.
            return construction(types.classOf((ClrType.Named) instance.type(), owner));
        }
        Bean bean = beans.find(instance.type())
                .filter(found -> TypeKinds.isAssignable(declared, found.type()))
                .orElseThrow(() -> new Untranslatable(instance));
        if (types.storages().construction(owner).ends().stream()
                .anyMatch(end -> end.result().equals(instance))) {
            usesThis = true;
            return Code.of("this");
        }
        if (Objects.requireNonNull(bean.type().definition()).isAbstract()) {
            throw new Untranslatable(instance);
        }
        JavaType.Named java = types.classOf(bean.type(), owner);
        if (instance.isUntouched()) {
            return construction(java);
        }
        if (types.storages().makes(bean.type(), owner)) {
            throw new Untranslatable(
                    "another constructor of " + bean.type() + ", whose parameterless one would lead back here");
        }
        Code local = Code.EMPTY;
        underConstruction.add(instance);
        for (BeanProperty property : bean.all().values()) {
            Value value = types.storages().valueIn(instance, property.member());
            if (!Instance.isSame(value, types.storages().initialValue(bean.type(), property.member()))) {
                local = local.isEmpty() ? local(java, construction(java)) : local;
                assign(Code.of("$L.", local), value, property);
            }
        }
        underConstruction.remove(instance);
        return local.isEmpty() ? construction(java) : local;
    }

    private void assign(Code receiver, Value value, BeanProperty property) {
        if (!property.isReadOnly()) {
            statements.add(
                    Code.of("$L$N($L);\n", receiver, JavaNames.setter(property.name()), ofProperty(value, property)));
            return;
        }
        Code list = Code.of("$L$N()", receiver, JavaNames.getter(property.name(), property.javaType()));
        Code content = value.equals(Values.NULL) ? NULL : ofProperty(value, property);
        statements.add(Code.of("$L.clear();\n", list));
        if (!content.equals(NULL) && !itemsOf(instance(value)).isEmpty()) {
            statements.add(Code.of("$L.addAll($L);\n", list, content));
        }
    }

    private void addAll(Code receiver, List<Value> items, ClrType item, JavaType java) {
        for (Value value : items) {
            statements.add(Code.of("$Ladd($L);\n", receiver, of(value, item, java)));
        }
    }

    private Code local(JavaType.Named type, Code start) {
        String name = JavaNames.field(locals.claim(JavaNames.member(type.simpleName())));
        statements.add(Code.of("$T $N = $L;\n", type, name, start));
        return Code.of("$N", name);
    }

    private static Code construction(JavaType.Named type) {
        return Code.of(type.arguments().isEmpty() ? "new $T()" : "new $T<>()", type.raw());
    }

    private static Code listed(List<Code> items) {
        int perLine = 10;
        List<Code> lines = new ArrayList<>();
        for (int start = 0; start < items.size(); start += perLine) {
            lines.add(Code.join(", ", items.subList(start, Math.min(items.size(), start + perLine))));
        }
        return Code.join(",\n        ", lines);
    }

    private static Instance instance(Value value) {
        if (value instanceof Instance instance) {
            return instance;
        }
        throw new Untranslatable(value);
    }
}
