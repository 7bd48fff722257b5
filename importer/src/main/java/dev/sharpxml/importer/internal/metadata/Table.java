package dev.sharpxml.importer.internal.metadata;

/** The metadata tables, in the order of their numbers (II.22). A token is a table's number above a row's. */
enum Table {
    MODULE,
    TYPE_REF,
    TYPE_DEF,
    FIELD_PTR,
    FIELD,
    METHOD_PTR,
    METHOD_DEF,
    PARAM_PTR,
    PARAM,
    INTERFACE_IMPL,
    MEMBER_REF,
    CONSTANT,
    CUSTOM_ATTRIBUTE,
    FIELD_MARSHAL,
    DECL_SECURITY,
    CLASS_LAYOUT,
    FIELD_LAYOUT,
    STAND_ALONE_SIG,
    EVENT_MAP,
    EVENT_PTR,
    EVENT,
    PROPERTY_MAP,
    PROPERTY_PTR,
    PROPERTY,
    METHOD_SEMANTICS,
    METHOD_IMPL,
    MODULE_REF,
    TYPE_SPEC,
    IMPL_MAP,
    FIELD_RVA,
    ENC_LOG,
    ENC_MAP,
    ASSEMBLY,
    ASSEMBLY_PROCESSOR,
    ASSEMBLY_OS,
    ASSEMBLY_REF,
    ASSEMBLY_REF_PROCESSOR,
    ASSEMBLY_REF_OS,
    FILE,
    EXPORTED_TYPE,
    MANIFEST_RESOURCE,
    NESTED_CLASS,
    GENERIC_PARAM,
    METHOD_SPEC,
    GENERIC_PARAM_CONSTRAINT;

    static final int MAX_ROWS = 0xFFFFFF;

    @SuppressWarnings("EnumOrdinal") // The standard numbers the tables in this order.
    int token(int row) {
        return ordinal() << 24 | row;
    }

    boolean owns(int token) {
        return token(row(token)) == token;
    }

    static int row(int token) {
        return token & MAX_ROWS;
    }
}
