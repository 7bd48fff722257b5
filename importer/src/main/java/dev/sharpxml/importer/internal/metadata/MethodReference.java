package dev.sharpxml.importer.internal.metadata;

import java.util.List;
import java.util.Optional;

/**
 * A method, as an instruction names it.
 *
 * @param signature as declared, before any type argument is put in
 */
public record MethodReference(
        ClrType.Named owner, String name, MethodSignature signature, List<ClrType> typeArguments) {

    public boolean isConstructor() {
        return name.equals(".ctor");
    }

    /** For an accessor, the name of its property. */
    public String memberName() {
        return (name.startsWith("get_") || name.startsWith("set_")) ? name.substring("get_".length()) : name;
    }

    public ClrType returnType() {
        return signature.returnType().substitute(owner.parts(), typeArguments);
    }

    public List<ClrType> parameters() {
        if (owner.parts().isEmpty() && typeArguments.isEmpty()) {
            return signature.parameters();
        }
        return signature.parameters().stream()
                .map(type -> type.substitute(owner.parts(), typeArguments))
                .toList();
    }

    public MethodReference substitute(List<ClrType> ofType, List<ClrType> ofMethod) {
        if (ofType.isEmpty() && ofMethod.isEmpty()) {
            return this;
        }
        List<ClrType> arguments = typeArguments.stream()
                .map(type -> type.substitute(ofType, ofMethod))
                .toList();
        return new MethodReference(owner.substitute(ofType, ofMethod), name, signature, arguments);
    }

    public Optional<MethodDefinition> definition() {
        TypeDefinition type = owner.definition();
        for (MethodDefinition method : type == null ? List.<MethodDefinition>of() : type.methods(name)) {
            if (method.signature().equals(signature)) {
                return Optional.of(method);
            }
        }
        return Optional.empty();
    }

    /** The method that a virtual call runs on an object of {@code type}. */
    public MethodReference dispatchedOn(ClrType.Named type) {
        for (ClrType.Named level : type.lineage()) {
            TypeDefinition definition = level.definition();
            if (definition == null || level.reference().equals(owner.reference())) {
                break;
            }
            for (MethodDefinition method : definition.methods(name)) {
                MethodReference candidate = new MethodReference(level, name, method.signature(), typeArguments);
                if (method.isOverride() && candidate.parameters().equals(parameters())) {
                    return candidate;
                }
            }
        }
        return this;
    }

    @Override
    public String toString() {
        String type = owner.reference().simpleName();
        return isConstructor() ? "new " + type : type + "." + memberName();
    }
}
