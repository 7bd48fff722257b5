package dev.sharpxml.importer.internal.metadata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables and the heaps that they point into (II.24). Rows are named by their tokens. */
final class Tables {

    private static final int METADATA_MAGIC = 0x424A5342;
    private static final int HAS_EXTRA_DATA = 0x40;

    private record Layout(List<Column> columns, List<Integer> offsets, Bytes rows) {
        int rowWidth() {
            return offsets.get(columns.size());
        }
    }

    private record ColumnOf(Table table, int column) {}

    /** One row. Its columns are numbered from 0, as the standard lists them. */
    final class Row {
        private final Layout layout;
        private final int token;

        private Row(Layout layout, int token) {
            this.layout = layout;
            this.token = token;
        }

        int token() {
            return token;
        }

        int number(int column) {
            int offset = layout.offsets().get(column);
            int width = layout.offsets().get(column + 1) - offset;
            return (int) layout.rows().numberAt((Table.row(token) - 1) * layout.rowWidth() + offset, width);
        }

        /** The token of the row that this column points to. Its row is 0 if there is none. */
        int link(int column) {
            Column.Index index = (Column.Index) layout.columns().get(column);
            int value = number(column);
            int tag = value & ((1 << index.tagBits()) - 1);
            int row = value >>> index.tagBits();
            if (tag >= index.tables().size() || row > Table.MAX_ROWS) {
                throw damaged("a row points to no table");
            }
            return index.tables().get(tag).token(row);
        }

        String string(int column) {
            return stream("#Strings").from(number(column)).name();
        }

        Bytes blob(int column) {
            return sized(stream("#Blob").from(number(column)));
        }
    }

    private final Bytes metadata;
    private final Map<String, Bytes> streams = new HashMap<>();
    private final Map<Table, Integer> counts = new EnumMap<>(Table.class);
    private final Map<Table, Layout> layouts = new EnumMap<>(Table.class);
    private final Map<ColumnOf, long[]> indexes = new HashMap<>();

    Tables(Bytes metadata) {
        this.metadata = metadata;
        readStreams(metadata.from(0));
        readLayouts(stream(streams.containsKey("#-") ? "#-" : "#~").from(0));
        if (Stream.of(Table.FIELD_PTR, Table.METHOD_PTR, Table.PARAM_PTR, Table.PROPERTY_PTR)
                .anyMatch(table -> count(table) > 0)) {
            throw damaged("its members are listed as only a debugger's edits list them");
        }
        checkRunsAscend(Table.TYPE_DEF, 4);
        checkRunsAscend(Table.TYPE_DEF, 5);
        checkRunsAscend(Table.METHOD_DEF, 5);
        checkRunsAscend(Table.PROPERTY_MAP, 1);
    }

    int count(Table table) {
        return counts.getOrDefault(table, 0);
    }

    Row row(Table table, int token) {
        if (!table.owns(token) || Table.row(token) == 0 || Table.row(token) > count(table)) {
            throw damaged("it refers to a row that its " + table + " table does not have");
        }
        return new Row(Objects.requireNonNull(layouts.get(table)), token);
    }

    List<Row> rows(Table table) {
        return rows(table, 1, count(table) + 1);
    }

    /** The rows of {@code members} from where the owner's column points to where the next owner's does. */
    List<Row> run(Table owners, Row owner, int column, Table members) {
        int end = Table.row(owner.token()) == count(owners)
                ? count(members) + 1
                : row(owners, owner.token() + 1).number(column);
        return rows(members, owner.number(column), Math.min(end, count(members) + 1));
    }

    /** The row whose {@link #run} holds {@code member}. */
    Row ownerOf(int member, Table owners, int column) {
        int low = 1;
        int high = count(owners);
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (row(owners, owners.token(middle)).number(column) <= Table.row(member)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return row(owners, owners.token(low));
    }

    /** The rows whose column links to {@code token}, in order. The file's word that a table is sorted is not taken. */
    List<Row> linkedTo(int token, Table table, int column) {
        long[] index = indexes.computeIfAbsent(
                new ColumnOf(table, column),
                key -> IntStream.rangeClosed(1, count(table))
                        .mapToLong(row -> (long) row(table, table.token(row)).link(column) << 32 | row)
                        .sorted()
                        .toArray());
        List<Row> found = new ArrayList<>();
        for (int i = -Arrays.binarySearch(index, (long) token << 32) - 1;
                i < index.length && index[i] >>> 32 == token;
                i++) {
            found.add(row(table, table.token((int) index[i])));
        }
        return found;
    }

    String userString(int token) {
        return sized(stream("#US").from(Table.row(token))).restAsUtf16();
    }

    MetadataException damaged(String fault) {
        return metadata.damaged(fault);
    }

    private List<Row> rows(Table table, int first, int end) {
        return IntStream.range(first, end)
                .mapToObj(row -> row(table, table.token(row)))
                .toList();
    }

    private static Bytes sized(Bytes bytes) {
        return bytes.take(bytes.compressed());
    }

    private Bytes stream(String name) {
        Bytes stream = streams.get(name);
        if (stream == null) {
            throw damaged("it has no " + name + " stream");
        }
        return stream;
    }

    private void readStreams(Bytes root) {
        if (root.i32() != METADATA_MAGIC) {
            throw damaged("its metadata has no signature");
        }
        int versionLength = root.skip(8).i32();
        for (int left = root.skip(versionLength).skip(2).u16(); left > 0; left--) {
            Bytes content = metadata.slice(root.u32(), root.u32());
            streams.putIfAbsent(root.name(), content);
            root.skip(-root.position() & 3);
        }
    }

    private void readLayouts(Bytes stream) {
        int flags = stream.skip(6).u8();
        long present = stream.skip(1).i64();
        stream.skip(8);
        for (Table table : Table.values()) {
            long count = (present & 1) != 0 ? stream.u32() : 0;
            if (count > Math.min(Table.MAX_ROWS, stream.length())) {
                throw damaged("its " + table + " table claims " + count + " rows");
            }
            counts.put(table, (int) count);
            present >>>= 1;
        }
        stream.skip(4 * Long.bitCount(present) + ((flags & HAS_EXTRA_DATA) != 0 ? 4 : 0));
        for (Table table : Table.values()) {
            List<Column> columns = Column.of(table);
            List<Integer> offsets = new ArrayList<>(List.of(0));
            int width = 0;
            for (Column column : columns) {
                width += width(column, flags);
                offsets.add(width);
            }
            layouts.put(table, new Layout(columns, offsets, stream.take(width * count(table))));
        }
    }

    private int width(Column column, int flags) {
        if (column instanceof Column.Index index) {
            return index.tables().stream().anyMatch(table -> count(table) >= 1 << (16 - index.tagBits())) ? 4 : 2;
        }
        if (column instanceof Column.Heap heap) {
            return (flags & heap.wideFlag()) != 0 ? 4 : 2;
        }
        return ((Column.Fixed) column).width();
    }

    /** Runs that overlapped would let a small file describe a huge model. */
    private void checkRunsAscend(Table table, int column) {
        int previous = 0;
        for (int row = 1; row <= count(table); row++) {
            int first = row(table, table.token(row)).number(column);
            if (first < previous || first > Table.MAX_ROWS) {
                throw damaged("the members in its " + table + " table are out of order");
            }
            previous = first;
        }
    }
}
