package dev.sharpxml.importer.internal.schema;

import dev.sharpxml.annotation.XmlInclude;
import dev.sharpxml.importer.internal.schema.load.Documentation;
import dev.sharpxml.importer.internal.schema.load.Schemas;
import dev.sharpxml.importer.internal.source.Annotation;
import dev.sharpxml.importer.internal.source.Doc;
import dev.sharpxml.importer.internal.source.JavaClass;
import dev.sharpxml.importer.internal.source.JavaType;
import dev.sharpxml.importer.internal.source.NameScope;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.xerces.xs.XSComplexTypeDefinition;

/** Fills the class of each complex type. */
final class ComplexTypes {
    private final ClassNames names;
    private final ElementTypes types;
    private final Inheritance inheritance;
    private final Layouts layouts;
    private final Documentation documentation;
    private final Set<XSComplexTypeDefinition> prefixKeepers;
    private final ElementMembers elements;
    private final AttributeMembers attributes;

    /** The names of each finished class's members, inherited ones included. */
    private final Map<XSComplexTypeDefinition, NameScope> finished = new LinkedHashMap<>();

    ComplexTypes(
            ClassNames names,
            ElementTypes types,
            SimpleTypes simpleTypes,
            Inheritance inheritance,
            Layouts layouts,
            Schemas schemas) {
        this.names = names;
        this.types = types;
        this.inheritance = inheritance;
        this.layouts = layouts;
        this.documentation = schemas.documentation();
        this.prefixKeepers = PrefixKeepers.find(schemas, inheritance);
        this.elements = new ElementMembers(types, new Choices(names, types, inheritance), layouts);
        this.attributes = new AttributeMembers(simpleTypes, inheritance, documentation);
    }

    /** Finishes the classes that have been started, and those that they need. Returns all their types. */
    Set<XSComplexTypeDefinition> finishAll() {
        for (var next = types.nextUnfinished(); next.isPresent(); next = types.nextUnfinished()) {
            finish(next.get());
        }
        return finished.keySet();
    }

    private NameScope finish(XSComplexTypeDefinition type) {
        NameScope scope = finished.get(type);
        if (scope == null) {
            scope = inheritance
                    .superclass(type)
                    .map(parent -> finish(parent).copy())
                    .orElseGet(NameScope::new);
            finished.put(type, scope);
            JavaClass.Builder target = types.classOf(type);
            describe(type, target);
            addMembers(type, new Bean(target, Components.namespace(type), scope, xmlNames(type)));
        }
        return scope;
    }

    private void describe(XSComplexTypeDefinition type, JavaClass.Builder target) {
        target.add(Doc.of(documentation.of(type.getAnnotations())));
        ContentNotation.of(inheritance.ownParticles(type))
                .ifPresent(content ->
                        target.add(Doc.of("The schema allows ").code(content).text(".")));
        XmlAnnotations.type(type, target.name(), names.hasQualifiedElements()).ifPresent(target::add);
        inheritance
                .superclass(type)
                .ifPresent(parent -> target.extending(types.classOf(parent).name()));
        List<JavaType.Named> subtypes = inheritance.subclasses(type).stream()
                .filter(subclass -> !subclass.getAnonymous())
                .map(subclass -> types.classOf(subclass).name())
                .toList();
        if (!subtypes.isEmpty()) {
            target.add(Annotation.of(XmlInclude.class).with("value", subtypes));
        }
    }

    private void addMembers(XSComplexTypeDefinition type, Bean bean) {
        layouts.text(type).ifPresent(text -> attributes.addText(bean, text));
        List<Slot> slots = layouts.slots(type);
        for (int i = 0; i < slots.size(); i++) {
            elements.add(bean, slots.get(i), layouts.isOrdered(type) ? i : ElementMembers.UNORDERED);
        }
        layouts.attributes(type).forEach(use -> attributes.add(bean, use, type));
        if (layouts.hasAnyAttribute(type)) {
            attributes.addAnyAttribute(bean);
        }
        if (prefixKeepers.contains(type)) {
            attributes.addPrefixes(bean);
        }
        if (layouts.hasNil(type)) {
            attributes.addNil(bean);
        }
        if (layouts.remembersOrder(type)) {
            elements.addOrder(bean);
        }
        if (inheritance.superclass(type).isEmpty()) {
            attributes.addInstanceAttributes(bean);
        }
    }

    private List<String> xmlNames(XSComplexTypeDefinition type) {
        return Stream.concat(
                        layouts.slots(type).stream()
                                .filter(Slot::isPlain)
                                .map(slot -> slot.children().get(0).name().getLocalPart()),
                        layouts.attributes(type).stream()
                                .map(use -> use.getAttrDeclaration().getName()))
                .toList();
    }
}
