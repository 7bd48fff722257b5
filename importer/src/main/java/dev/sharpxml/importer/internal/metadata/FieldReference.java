package dev.sharpxml.importer.internal.metadata;

import java.util.List;
import java.util.Optional;

/**
 * A field, as an instruction names it.
 *
 * @param declaredType its type before the owner's arguments are put in
 */
public record FieldReference(ClrType.Named owner, String name, ClrType declaredType) {

    public ClrType type() {
        return owner.typeOfMember(declaredType);
    }

    public FieldReference substitute(List<ClrType> ofType, List<ClrType> ofMethod) {
        return new FieldReference(owner.substitute(ofType, ofMethod), name, declaredType);
    }

    public Optional<FieldDefinition> definition() {
        TypeDefinition type = owner.definition();
        return type == null ? Optional.empty() : type.field(name);
    }

    @Override
    public String toString() {
        return owner.reference().simpleName() + "." + name;
    }
}
