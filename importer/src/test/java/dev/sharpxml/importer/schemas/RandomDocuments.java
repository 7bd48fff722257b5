package dev.sharpxml.importer.schemas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.apache.xerces.impl.dv.InvalidDatatypeValueException;
import org.apache.xerces.impl.dv.ValidatedInfo;
import org.apache.xerces.impl.dv.XSSimpleType;
import org.apache.xerces.impl.validation.ValidationState;
import org.apache.xerces.xs.XSAttributeUse;
import org.apache.xerces.xs.XSComplexTypeDefinition;
import org.apache.xerces.xs.XSConstants;
import org.apache.xerces.xs.XSElementDeclaration;
import org.apache.xerces.xs.XSModel;
import org.apache.xerces.xs.XSModelGroup;
import org.apache.xerces.xs.XSNamedMap;
import org.apache.xerces.xs.XSObject;
import org.apache.xerces.xs.XSObjectList;
import org.apache.xerces.xs.XSParticle;
import org.apache.xerces.xs.XSSimpleTypeDefinition;
import org.apache.xerces.xs.XSTypeDefinition;
import org.apache.xerces.xs.XSWildcard;

/** Makes documents for any schema by walking its components. Most are valid, and the caller drops the rest. */
final class RandomDocuments {
    private static final int DEPTH = 4;
    private static final int MAX_ELEMENTS = 400;
    private static final List<String> VALUES = List.of(
            "",
            " ",
            "text",
            " two  words ",
            "a&b<c",
            "é€",
            "line\nbreak",
            "en-GB",
            "0",
            "1",
            "-1",
            "7",
            " 7 ",
            "+7",
            "true",
            "false",
            "255",
            "4294967295",
            "18446744073709551615",
            "-9223372036854775808",
            "12.50",
            "-0.5",
            "1E3",
            "INF",
            "NaN",
            "2026-03-14",
            "2026-03-14Z",
            "2026-03-14-05:00",
            "09:30:00",
            "09:30:00.25+05:30",
            "23:59:59Z",
            "2026-03-14T09:30:00",
            "2026-03-14T09:30:00.123456789Z",
            "0001-01-01T00:00:00+14:00",
            "2026-03-14T09:30:00-00:30",
            "-0044-03-15",
            "12026-03-14T24:00:00",
            "-0",
            "P1Y2M3DT4H",
            "-PT36H",
            "2026",
            "2026+01:00",
            "2026-03",
            "--03-14",
            "0FB7",
            "0fb7",
            "AQL/",
            "urn:x:y",
            "x:name");

    private final XSModel model;
    private final Random random;
    private final Map<String, String> prefixes = new LinkedHashMap<>();
    private final StringBuilder xml = new StringBuilder();
    /** The elements so far, whose names a wildcard may take with other content. */
    private final List<XSElementDeclaration> written = new ArrayList<>();

    private int elements;

    private RandomDocuments(XSModel model, Random random) {
        this.model = model;
        this.random = random;
        prefixes.put("urn:x", "x");
        prefixes.put(XMLConstants.W3C_XML_SCHEMA_NS_URI, "s");
        prefixes.put(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "i");
    }

    static String make(XSModel model, XSElementDeclaration root, Random random) {
        RandomDocuments document = new RandomDocuments(model, random);
        document.element(root, 0);
        String declarations = document.prefixes.entrySet().stream()
                .map(prefix -> " xmlns:" + prefix.getValue() + "='" + prefix.getKey() + "'")
                .collect(Collectors.joining());
        return document.xml
                .insert(1 + document.name(root).length(), declarations)
                .toString();
    }

    private void element(XSElementDeclaration element, int depth) {
        if (++elements > MAX_ELEMENTS) {
            return;
        }
        written.add(element);
        xml.append('<').append(name(element));
        XSTypeDefinition type = element.getTypeDefinition();
        if ("anyType".equals(type.getName())) {
            xml.append(untyped());
        } else {
            boolean nil = element.getNillable() && chance(30);
            type = actualType(type);
            xml.append(nil ? " i:nil='true'" : element.getNillable() && chance(20) ? " i:nil='false'" : "");
            xml.append(chance(depth == 0 ? 30 : 5) ? " i:schemaLocation='urn:x x.xsd'" : "");
            if (type instanceof XSComplexTypeDefinition complex) {
                attributes(complex);
            }
            xml.append('>');
            if (!nil && (element.getConstraintType() == XSConstants.VC_NONE || chance(60))) {
                content(element, type, depth);
            }
        }
        xml.append("</").append(name(element)).append('>');
    }

    /** The rest of a start tag, and some content. */
    private String untyped() {
        return pick(List.of(
                ">",
                ">text",
                " i:type='s:int'>7",
                " i:type='s:QName'>x:name",
                " k='v'><x:inner x:k='v'/>tail",
                "><x:one/><x:two>2</x:two>"));
    }

    private XSTypeDefinition actualType(XSTypeDefinition declared) {
        if (!isAbstract(declared) && !chance(declared instanceof XSComplexTypeDefinition || elements == 1 ? 40 : 10)) {
            return declared;
        }
        List<XSTypeDefinition> derived = globals(model, XSConstants.TYPE_DEFINITION, XSTypeDefinition.class).stream()
                .filter(type -> !isAbstract(type) && !type.getName().contains("_fn3"))
                .filter(type -> type.derivedFromType(declared, XSConstants.DERIVATION_NONE))
                .toList();
        if (derived.isEmpty()) {
            return declared;
        }
        XSTypeDefinition type = pick(derived);
        xml.append(" i:type='").append(name(type)).append('\'');
        return type;
    }

    private static boolean isAbstract(XSTypeDefinition type) {
        return type instanceof XSComplexTypeDefinition complex && complex.getAbstract();
    }

    private void attributes(XSComplexTypeDefinition type) {
        for (XSAttributeUse use : list(type.getAttributeUses(), XSAttributeUse.class)) {
            if (use.getRequired() || chance(50)) {
                boolean constant = use.getConstraintType() == XSConstants.VC_FIXED
                        || (use.getConstraintType() == XSConstants.VC_DEFAULT && chance(40));
                String value = constant
                        ? use.getValueConstraintValue().getNormalizedValue()
                        : value(use.getAttrDeclaration().getTypeDefinition());
                xml.append(' ')
                        .append(name(use.getAttrDeclaration()))
                        .append("='")
                        .append(escaped(value))
                        .append('\'');
            }
        }
        if (type.getAttributeWildcard() != null && chance(50)) {
            xml.append(" x:extra='1'");
        }
    }

    private void content(XSElementDeclaration element, XSTypeDefinition type, int depth) {
        XSSimpleTypeDefinition simple = type instanceof XSComplexTypeDefinition complex
                ? complex.getSimpleType()
                : (XSSimpleTypeDefinition) type;
        if (simple != null) {
            boolean constant = element.getConstraintType() == XSConstants.VC_FIXED
                    || (element.getConstraintType() == XSConstants.VC_DEFAULT && chance(40));
            xml.append(escaped(constant ? element.getValueConstraintValue().getNormalizedValue() : value(simple)));
            return;
        }
        XSComplexTypeDefinition complex = (XSComplexTypeDefinition) type;
        boolean mixed = complex.getContentType() == XSComplexTypeDefinition.CONTENTTYPE_MIXED;
        if (complex.getParticle() != null) {
            particle(complex.getParticle(), mixed, depth);
        }
        text(mixed);
    }

    private void particle(XSParticle particle, boolean mixed, int depth) {
        int most = particle.getMaxOccursUnbounded() ? Integer.MAX_VALUE : particle.getMaxOccurs();
        int count = particle.getMinOccurs() + (depth < DEPTH && elements < MAX_ELEMENTS / 4 ? random.nextInt(4) : 0);
        for (int i = 0; i < Math.min(count, most); i++) {
            if (particle.getTerm() instanceof XSModelGroup group) {
                List<XSParticle> parts = new ArrayList<>(list(group.getParticles(), XSParticle.class));
                if (group.getCompositor() != XSModelGroup.COMPOSITOR_SEQUENCE) {
                    Collections.shuffle(parts, random);
                }
                parts.stream()
                        .limit(group.getCompositor() == XSModelGroup.COMPOSITOR_CHOICE ? 1 : parts.size())
                        .forEach(part -> particle(part, mixed, depth));
            } else if (particle.getTerm() instanceof XSElementDeclaration head) {
                text(mixed);
                element(substitute(head), depth + 1);
            } else {
                text(mixed);
                wildcard((XSWildcard) particle.getTerm(), depth);
            }
        }
    }

    private XSElementDeclaration substitute(XSElementDeclaration head) {
        List<XSElementDeclaration> options =
                new ArrayList<>(list(model.getSubstitutionGroup(head), XSElementDeclaration.class));
        options.add(head);
        options.removeIf(XSElementDeclaration::getAbstract);
        options.sort(Comparator.comparing(XSObject::toString));
        return options.isEmpty() ? head : pick(options);
    }

    /** A foreign element, or one of the schema's own, which a member beside the wildcard may have too. */
    private void wildcard(XSWildcard wildcard, int depth) {
        Predicate<String> allowed = namespace -> wildcard.getConstraintType() == XSWildcard.NSCONSTRAINT_ANY
                || wildcard.getNsConstraintList().contains(namespace)
                        == (wildcard.getConstraintType() == XSWildcard.NSCONSTRAINT_LIST);
        List<XSElementDeclaration> own =
                globals(model, XSConstants.ELEMENT_DECLARATION, XSElementDeclaration.class).stream()
                        .filter(element -> allowed.test(element.getNamespace()) && !element.getAbstract())
                        .toList();
        if (!own.isEmpty() && depth < DEPTH && (wildcard.getProcessContents() == XSWildcard.PC_STRICT || chance(50))) {
            element(pick(own), depth + 1);
        } else {
            List<XSElementDeclaration> alike = written.stream()
                    .filter(element -> allowed.test(element.getNamespace()))
                    .toList();
            String name = !alike.isEmpty() && chance(30)
                    ? name(pick(alike))
                    : qualified(
                            Stream.of("urn:x", "urn:y", "urn:b")
                                    .filter(allowed)
                                    .findFirst()
                                    .orElse(null),
                            "foreign");
            xml.append('<')
                    .append(name)
                    .append(untyped())
                    .append("</")
                    .append(name)
                    .append('>');
        }
    }

    private void text(boolean mixed) {
        xml.append(mixed && chance(60) ? pick(List.of("words", " and ", " ", "\n")) : "");
    }

    private String value(XSSimpleTypeDefinition type) {
        if (type.getVariety() == XSSimpleTypeDefinition.VARIETY_LIST) {
            return Stream.generate(() -> value(type.getItemType()).strip())
                    .limit(random.nextInt(4))
                    .filter(item -> !item.isEmpty())
                    .collect(Collectors.joining(" "));
        }
        if (type.getLexicalEnumeration().getLength() > 0) {
            return type.getLexicalEnumeration()
                    .item(random.nextInt(type.getLexicalEnumeration().getLength()));
        }
        if (type.getVariety() == XSSimpleTypeDefinition.VARIETY_UNION) {
            return value(pick(list(type.getMemberTypes(), XSSimpleTypeDefinition.class)));
        }
        if (type.getBuiltInKind() == XSConstants.QNAME_DT) {
            return pick(List.of("x:name", "s:int"));
        }
        if (type.getBuiltInKind() == XSConstants.ID_DT) {
            return "id" + xml.length();
        }
        // More digits than these types hold would be no value of theirs to keep.
        boolean real = type.getBuiltInKind() == XSConstants.FLOAT_DT || type.getBuiltInKind() == XSConstants.DOUBLE_DT;
        // To these a blank is only another spelling of no bytes, which a comparison without types cannot know.
        boolean binary = type.getBuiltInKind() == XSConstants.HEXBINARY_DT
                || type.getBuiltInKind() == XSConstants.BASE64BINARY_DT;
        List<String> valid = VALUES.stream()
                .filter(value ->
                        !(real && value.length() > 7) && !(binary && value.equals(" ")) && isValid(value, type))
                .toList();
        return valid.isEmpty() || type.getLexicalPattern().contains("[0-9]{3}") ? "007" : pick(valid);
    }

    private static boolean isValid(String value, XSSimpleTypeDefinition type) {
        try {
            ValidationState context = new ValidationState();
            context.setExtraChecking(false);
            ((XSSimpleType) type).validate(value, context, new ValidatedInfo());
            return true;
        } catch (InvalidDatatypeValueException e) {
            return false;
        }
    }

    static <T extends XSObject> List<T> globals(XSModel model, short kind, Class<T> type) {
        XSNamedMap all = model.getComponents(kind);
        return IntStream.range(0, all.getLength())
                .mapToObj(all::item)
                .filter(type::isInstance)
                .map(type::cast)
                .sorted(Comparator.comparing(component -> component.getNamespace() + " " + component.getName()))
                .toList();
    }

    private static <T> List<T> list(XSObjectList objects, Class<T> type) {
        return objects == null
                ? List.of()
                : IntStream.range(0, objects.getLength())
                        .mapToObj(objects::item)
                        .map(type::cast)
                        .toList();
    }

    private String name(XSObject component) {
        return qualified(component.getNamespace(), component.getName());
    }

    private String qualified(String namespace, String local) {
        if (namespace == null || namespace.equals(XMLConstants.XML_NS_URI)) {
            return namespace == null ? local : "xml:" + local;
        }
        return prefixes.computeIfAbsent(namespace, first -> "n" + prefixes.size()) + ":" + local;
    }

    private static String escaped(String value) {
        return value.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("'", "&apos;")
                .replace("\n", "&#10;");
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
