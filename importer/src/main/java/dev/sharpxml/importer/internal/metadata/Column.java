package dev.sharpxml.importer.internal.metadata;

import static dev.sharpxml.importer.internal.metadata.Table.ASSEMBLY;
import static dev.sharpxml.importer.internal.metadata.Table.ASSEMBLY_REF;
import static dev.sharpxml.importer.internal.metadata.Table.EVENT;
import static dev.sharpxml.importer.internal.metadata.Table.EXPORTED_TYPE;
import static dev.sharpxml.importer.internal.metadata.Table.FIELD;
import static dev.sharpxml.importer.internal.metadata.Table.FILE;
import static dev.sharpxml.importer.internal.metadata.Table.MEMBER_REF;
import static dev.sharpxml.importer.internal.metadata.Table.METHOD_DEF;
import static dev.sharpxml.importer.internal.metadata.Table.MODULE;
import static dev.sharpxml.importer.internal.metadata.Table.MODULE_REF;
import static dev.sharpxml.importer.internal.metadata.Table.PARAM;
import static dev.sharpxml.importer.internal.metadata.Table.PROPERTY;
import static dev.sharpxml.importer.internal.metadata.Table.TYPE_DEF;
import static dev.sharpxml.importer.internal.metadata.Table.TYPE_REF;
import static dev.sharpxml.importer.internal.metadata.Table.TYPE_SPEC;

import java.util.List;

/** What a table's column holds, which decides how wide it is (II.24.2.6). */
sealed interface Column {

    record Fixed(int width) implements Column {}

    /**
     * An offset into a heap.
     *
     * @param wideFlag the bit in the tables' header that makes its offsets four bytes wide
     */
    record Heap(int wideFlag) implements Column {}

    /** A row of one of several tables, with the table's place in the list in its lowest bits. */
    record Index(List<Table> tables) implements Column {
        int tagBits() {
            return Integer.SIZE - Integer.numberOfLeadingZeros(tables.size() - 1);
        }
    }

    Column U16 = new Fixed(2);
    Column U32 = new Fixed(4);
    Column STRING = new Heap(1);
    Column GUID = new Heap(2);
    Column BLOB = new Heap(4);
    Column TYPE = index(TYPE_DEF, TYPE_REF, TYPE_SPEC);
    Column METHOD = index(METHOD_DEF, MEMBER_REF);
    Column IMPLEMENTATION = index(FILE, ASSEMBLY_REF, EXPORTED_TYPE);

    /** Three of its five tags are unused; they lead to a table that no reader of this column accepts. */
    Column ATTRIBUTE_CONSTRUCTOR = index(MODULE, MODULE, METHOD_DEF, MEMBER_REF, MODULE);

    Column ATTRIBUTE_OWNER = index(
            METHOD_DEF,
            FIELD,
            TYPE_REF,
            TYPE_DEF,
            PARAM,
            Table.INTERFACE_IMPL,
            MEMBER_REF,
            MODULE,
            Table.DECL_SECURITY,
            PROPERTY,
            EVENT,
            Table.STAND_ALONE_SIG,
            MODULE_REF,
            TYPE_SPEC,
            ASSEMBLY,
            ASSEMBLY_REF,
            FILE,
            EXPORTED_TYPE,
            Table.MANIFEST_RESOURCE,
            Table.GENERIC_PARAM,
            Table.GENERIC_PARAM_CONSTRAINT,
            Table.METHOD_SPEC);

    static List<Column> of(Table table) {
        return switch (table) {
            case MODULE -> List.of(U16, STRING, GUID, GUID, GUID);
            case TYPE_REF -> List.of(index(MODULE, MODULE_REF, ASSEMBLY_REF, TYPE_REF), STRING, STRING);
            case TYPE_DEF -> List.of(U32, STRING, STRING, TYPE, index(FIELD), index(METHOD_DEF));
            case FIELD_PTR -> List.of(index(FIELD));
            case FIELD, PROPERTY -> List.of(U16, STRING, BLOB);
            case METHOD_PTR -> List.of(index(METHOD_DEF));
            case METHOD_DEF -> List.of(U32, U16, U16, STRING, BLOB, index(PARAM));
            case PARAM_PTR -> List.of(index(PARAM));
            case PARAM -> List.of(U16, U16, STRING);
            case INTERFACE_IMPL -> List.of(index(TYPE_DEF), TYPE);
            case MEMBER_REF -> List.of(index(TYPE_DEF, TYPE_REF, MODULE_REF, METHOD_DEF, TYPE_SPEC), STRING, BLOB);
            case CONSTANT -> List.of(U16, index(FIELD, PARAM, PROPERTY), BLOB);
            case CUSTOM_ATTRIBUTE -> List.of(ATTRIBUTE_OWNER, ATTRIBUTE_CONSTRUCTOR, BLOB);
            case FIELD_MARSHAL -> List.of(index(FIELD, PARAM), BLOB);
            case DECL_SECURITY -> List.of(U16, index(TYPE_DEF, METHOD_DEF, ASSEMBLY), BLOB);
            case CLASS_LAYOUT -> List.of(U16, U32, index(TYPE_DEF));
            case FIELD_LAYOUT, FIELD_RVA -> List.of(U32, index(FIELD));
            case STAND_ALONE_SIG, TYPE_SPEC -> List.of(BLOB);
            case EVENT_MAP -> List.of(index(TYPE_DEF), index(EVENT));
            case EVENT_PTR -> List.of(index(EVENT));
            case EVENT -> List.of(U16, STRING, TYPE);
            case PROPERTY_MAP -> List.of(index(TYPE_DEF), index(PROPERTY));
            case PROPERTY_PTR -> List.of(index(PROPERTY));
            case METHOD_SEMANTICS -> List.of(U16, index(METHOD_DEF), index(EVENT, PROPERTY));
            case METHOD_IMPL -> List.of(index(TYPE_DEF), METHOD, METHOD);
            case MODULE_REF -> List.of(STRING);
            case IMPL_MAP -> List.of(U16, index(FIELD, METHOD_DEF), STRING, index(MODULE_REF));
            case ENC_LOG -> List.of(U32, U32);
            case ENC_MAP, ASSEMBLY_PROCESSOR -> List.of(U32);
            case ASSEMBLY -> List.of(U32, U16, U16, U16, U16, U32, BLOB, STRING, STRING);
            case ASSEMBLY_OS -> List.of(U32, U32, U32);
            case ASSEMBLY_REF -> List.of(U16, U16, U16, U16, U32, BLOB, STRING, STRING, BLOB);
            case ASSEMBLY_REF_PROCESSOR -> List.of(U32, index(ASSEMBLY_REF));
            case ASSEMBLY_REF_OS -> List.of(U32, U32, U32, index(ASSEMBLY_REF));
            case FILE -> List.of(U32, STRING, BLOB);
            case EXPORTED_TYPE -> List.of(U32, U32, STRING, STRING, IMPLEMENTATION);
            case MANIFEST_RESOURCE -> List.of(U32, U32, STRING, IMPLEMENTATION);
            case NESTED_CLASS -> List.of(index(TYPE_DEF), index(TYPE_DEF));
            case GENERIC_PARAM -> List.of(U16, U16, index(TYPE_DEF, METHOD_DEF), STRING);
            case METHOD_SPEC -> List.of(METHOD, BLOB);
            case GENERIC_PARAM_CONSTRAINT -> List.of(index(Table.GENERIC_PARAM), TYPE);
        };
    }

    private static Column index(Table... tables) {
        return new Index(List.of(tables));
    }
}
