package dev.sharpxml.importer.internal.schema;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.xerces.xs.XSConstants;
import org.apache.xerces.xs.XSElementDeclaration;
import org.apache.xerces.xs.XSModel;
import org.apache.xerces.xs.XSModelGroup;
import org.apache.xerces.xs.XSModelGroupDefinition;

/** The named model groups and the substitution groups of the schemas. */
final class Groups {
    private final XSModel model;
    private final Map<XSModelGroup, String> names = new HashMap<>();

    Groups(XSModel model) {
        this.model = model;
        for (XSModelGroupDefinition group :
                Components.globals(model, XSConstants.MODEL_GROUP_DEFINITION, XSModelGroupDefinition.class)) {
            names.put(group.getModelGroup(), group.getName());
        }
    }

    Optional<String> nameOf(XSModelGroup group) {
        return Optional.ofNullable(names.get(group));
    }

    /** The elements that a document can have where the schema names {@code head}. */
    List<XSElementDeclaration> substitutes(XSElementDeclaration head) {
        List<XSElementDeclaration> members = head.getScope() == XSConstants.SCOPE_GLOBAL
                ? Components.list(model.getSubstitutionGroup(head), XSElementDeclaration.class)
                : List.of();
        return Stream.concat(Stream.of(head), members.stream().sorted(Components.BY_NAME))
                .filter(element -> !element.getAbstract())
                .toList();
    }
}
