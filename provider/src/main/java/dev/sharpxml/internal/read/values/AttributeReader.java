package dev.sharpxml.internal.read.values;

import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.internal.access.Container;
import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.model.AnyAttributeMember;
import dev.sharpxml.internal.model.AttributeMember;
import dev.sharpxml.internal.model.MemberMapping;
import dev.sharpxml.internal.model.Members;
import dev.sharpxml.internal.model.Members.Particle;
import dev.sharpxml.internal.model.NamespacesMember;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.read.events.Cursor;
import dev.sharpxml.internal.scalar.PrimitiveScalar;
import dev.sharpxml.internal.scalar.Scalars;
import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.XmlNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads the attributes and namespace declarations of a class's element. */
final class AttributeReader {

    private final ValueReader values;
    private final ListMemberReader lists;
    private final Cursor cursor;
    private final XMLStreamReader parser;

    AttributeReader(ValueReader values, ListMemberReader lists) {
        this.lists = lists;
        this.values = values;
        this.cursor = values.cursor;
        this.parser = cursor.parser;
    }

    void read(Members members, Object target, Frame frame) {
        MemberMapping[] declared = members.attributes();
        List<Map.Entry<QName, String>> others = null;
        int expected = 0;
        for (int i = 0; i < cursor.attributes.count(); i++) {
            int found = find(declared, expected, cursor.attributes.namespace(i), cursor.attributes.local(i));
            if (found >= 0) {
                assign((AttributeMember) declared[found], i, target);
                expected = found + 1;
            } else if (members.anyAttribute() == null) {
                unexpected(members, i, target, frame);
            } else if (!isInstruction(cursor.attributes.namespace(i), cursor.attributes.local(i), cursor)) {
                others = others != null ? others : new ArrayList<>();
                others.add(other(i));
            }
        }
        AnyAttributeMember any = members.anyAttribute();
        if (any != null && others != null) {
            cursor.limits.heapEstimate().map();
            any.accessor().set(target, any.map().build(new ArrayList<>(others), null));
            any.markRead(target);
        }
        readDeclarations(members, target);
        if (lists.adds()) {
            absentLists(declared, target);
        }
    }

    void readDeclarations(Members members, Object target) {
        if (!members.readsDeclarations() || parser.getNamespaceCount() == 0) {
            return;
        }
        XmlSerializerNamespaces declarations = declarations();
        NamespacesMember namespaces = members.namespaces();
        if (namespaces != null) {
            namespaces
                    .accessor()
                    .set(target, lists.adds() ? addedToPresent(declarations, namespaces, target) : declarations);
        }
        for (MemberMapping member : members.attributes()) {
            if (member instanceof AttributeMember attribute && attribute.declaresPrefix()) {
                String uri = declarations.asMap().get(attribute.name().local());
                if (uri != null) {
                    attribute.accessor().set(target, values.parse(attribute.type(), cursor.text.set(uri)));
                    attribute.markRead(target);
                }
            }
        }
    }

    private static XmlSerializerNamespaces addedToPresent(
            XmlSerializerNamespaces declarations, NamespacesMember member, Object target) {
        if (!(ObjectReader.present(member.accessor(), target) instanceof XmlSerializerNamespaces present)) {
            return declarations;
        }
        Map<String, String> both = new LinkedHashMap<>(present.asMap());
        both.putAll(declarations.asMap());
        return XmlSerializerNamespaces.of(both);
    }

    private void absentLists(MemberMapping[] declared, Object target) {
        for (MemberMapping member : declared) {
            if (member instanceof AttributeMember attribute
                    && attribute.list() != null
                    && cursor.attributes.find(attribute.name()) < 0) {
                lists.absent(attribute.list(), attribute.accessor(), target);
            }
        }
    }

    private Map.Entry<QName, String> other(int index) {
        Map.Entry<QName, String> other = Map.entry(parser.getAttributeName(index), cursor.attributes.value(index));
        cursor.limits.heapEstimate().entry(other.getKey().getLocalPart());
        cursor.limits.heapEstimate().item(other.getValue());
        return other;
    }

    private static int find(MemberMapping[] declared, int expected, String namespace, String local) {
        for (int tried = 0, i = expected; tried < declared.length; tried++, i++) {
            if (i >= declared.length) {
                i = 0;
            }
            if (declared[i] instanceof AttributeMember member && member.name().is(namespace, local)) {
                return i;
            }
        }
        return -1;
    }

    /** Whether this is an {@code xsi:type} or {@code xsi:nil} that the writer makes again from the value. */
    static boolean isInstruction(String namespace, String local, Cursor cursor) {
        return XmlName.TYPE.is(namespace, local)
                || (XmlName.NIL.is(namespace, local) && !cursor.has(Behavior.NIL_ONLY_IF_NULLABLE));
    }

    private void assign(AttributeMember member, int index, Object target) {
        cursor.locator.focus(index);
        PrimitiveScalar unboxed = member.unboxed();
        Container list = member.list();
        if (unboxed != null) {
            member.accessor().setBits(target, unboxed.readBits(values.attributeText(index)));
        } else if (list != null) {
            List<@Nullable Object> items = values.words(member.type(), values.attributeText(index));
            member.accessor().set(target, lists.build(list, items, lists.present(list, member.accessor(), target)));
        } else if (member.type() instanceof SimpleMapping simple && simple.scalar() == Scalars.STRING) {
            member.accessor().set(target, cursor.attributes.value(index));
        } else {
            member.accessor().set(target, values.parse(member.type(), values.attributeText(index)));
        }
        member.markRead(target);
        cursor.locator.focus(-1);
    }

    private void unexpected(Members members, int index, Object target, Frame frame) {
        if (cursor.attributes.namespace(index).equals(Uris.XSI)) {
            return;
        }
        boolean taken = members.conventional() ? asElement(members, index, frame) : loosely(members, index, target);
        if (!taken) {
            values.unknownNodes.attribute(index);
        }
    }

    private boolean loosely(Members members, int index, Object target) {
        AttributeMember found = null;
        int alike = 0;
        for (AttributeMember attribute : members.attributesLike(cursor.attributes.local(index))) {
            if (isAlike(attribute.name(), index)) {
                found = attribute;
                alike++;
            }
        }
        if (found == null || alike > 1 || !cursor.ignoresCase() || cursor.attributes.find(found.name()) >= 0) {
            return false;
        }
        for (int earlier = 0; earlier < index; earlier++) {
            if (isAlike(found.name(), earlier)) {
                return false;
            }
        }
        assign(found, index, target);
        return true;
    }

    private boolean isAlike(XmlName name, int index) {
        return name.local().equalsIgnoreCase(cursor.attributes.local(index))
                && name.namespace().equals(cursor.attributes.namespace(index));
    }

    /** In convention mode an attribute can give any member its value, unless an element of that name does. */
    private boolean asElement(Members members, int index, Frame frame) {
        Particle found = null;
        for (Particle particle : members.particlesLike(cursor.attributes.local(index))) {
            if (isAlike(particle.element().name(), index)
                    && (found == null || particle.local().equals(cursor.attributes.local(index)))) {
                found = particle;
            }
        }
        if (found == null || frame.hasLoose(found.position())) {
            return false;
        }
        if (found.member().accessor().isWritable()) {
            cursor.locator.focus(index);
            Object value = values.parse(found.element().type(), values.attributeText(index));
            frame.addLoose(found.position(), new Frame.Loose(value, null, null));
            cursor.locator.focus(-1);
        }
        return true;
    }

    private XmlSerializerNamespaces declarations() {
        Map<String, String> uris = new LinkedHashMap<>();
        for (int i = 0; i < parser.getNamespaceCount(); i++) {
            String prefix = Uris.orEmpty(parser.getNamespacePrefix(i));
            String uri = Uris.orEmpty(parser.getNamespaceURI(i));
            if (XmlNames.bindingFault(prefix, uri) == null) {
                uris.put(prefix, uri);
                cursor.limits.heapEstimate().entry(prefix);
                cursor.limits.heapEstimate().item(uri);
            }
        }
        cursor.limits.heapEstimate().map();
        return XmlSerializerNamespaces.of(uris);
    }
}
