package dev.sharpxml.importer.internal.metadata;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A method's IL (II.25.4), decoded an instruction at a time. */
public final class MethodBody {

    private static final int FORMAT = 0x3;
    private static final int TINY = 0x2;
    private static final int TWO_BYTES = 0xFE;

    /** From 0x2B in their short forms, and from 0x38 in their long ones. */
    private static final List<Opcode> BRANCHES = List.of(
            Opcode.BR,
            Opcode.BRFALSE,
            Opcode.BRTRUE,
            Opcode.BEQ,
            Opcode.BGE,
            Opcode.BGT,
            Opcode.BLE,
            Opcode.BLT,
            Opcode.BNE_UN,
            Opcode.BGE_UN,
            Opcode.BGT_UN,
            Opcode.BLE_UN,
            Opcode.BLT_UN);

    /** From 0x0E in their short forms, and from 0xFE09 in their long ones. */
    private static final List<Opcode> VARIABLES =
            List.of(Opcode.LDARG, Opcode.LDARGA, Opcode.STARG, Opcode.LDLOC, Opcode.LDLOCA, Opcode.STLOC);

    /** From 0x02, four of each, with the index in the code. */
    private static final List<Opcode> NUMBERED = List.of(Opcode.LDARG, Opcode.LDLOC, Opcode.STLOC);

    /** From 0x58. */
    private static final List<Opcode> ARITHMETIC = List.of(
            Opcode.ADD,
            Opcode.SUB,
            Opcode.MUL,
            Opcode.DIV,
            Opcode.DIV_UN,
            Opcode.REM,
            Opcode.REM_UN,
            Opcode.AND,
            Opcode.OR,
            Opcode.XOR,
            Opcode.SHL,
            Opcode.SHR,
            Opcode.SHR_UN,
            Opcode.NEG,
            Opcode.NOT,
            Opcode.CONV_I1,
            Opcode.CONV_I2,
            Opcode.CONV_I4,
            Opcode.CONV_I8,
            Opcode.CONV_R4,
            Opcode.CONV_R8,
            Opcode.CONV_U4,
            Opcode.CONV_U8);

    /** From 0xFE01. */
    private static final List<Opcode> COMPARISONS =
            List.of(Opcode.CEQ, Opcode.CGT, Opcode.CGT_UN, Opcode.CLT, Opcode.CLT_UN);

    private final Assembly assembly;
    private final Bytes code;
    private final int localsToken;

    MethodBody(Assembly assembly, Bytes bytes) {
        this.assembly = assembly;
        if ((bytes.peek() & FORMAT) == TINY) {
            this.code = bytes.take(bytes.u8() >>> 2);
            this.localsToken = 0;
        } else {
            int headerLength = (bytes.u16() >>> 12) * 4;
            this.code = bytes.slice(headerLength, bytes.skip(2).u32());
            this.localsToken = bytes.i32();
        }
    }

    /** The assembly that gives its tokens their meaning. */
    public Assembly assembly() {
        return assembly;
    }

    public int length() {
        return code.length();
    }

    public List<ClrType> locals() {
        return localsToken == 0
                ? List.of()
                : new Signatures(
                                assembly,
                                assembly.tables
                                        .row(Table.STAND_ALONE_SIG, localsToken)
                                        .blob(0))
                        .list();
    }

    public Instruction at(int offset) {
        Bytes bytes = code.from(0).skip(offset);
        int first = bytes.u8();
        int value = first == TWO_BYTES ? TWO_BYTES << 8 | bytes.u8() : first;
        if (value >= 0x2B && value <= 0x44) {
            int distance = value < 0x38 ? (byte) bytes.u8() : bytes.i32();
            return branch(BRANCHES.get((value - 0x2B) % BRANCHES.size()), List.of(distance), bytes);
        }
        if (value == 0x45) {
            List<Integer> distances = new ArrayList<>();
            for (long left = bytes.u32(); left > 0; left--) {
                distances.add(bytes.i32());
            }
            return branch(Opcode.SWITCH, distances, bytes);
        }
        if (value >= 0x02 && value <= 0x0D) {
            return plain(NUMBERED.get((value - 0x02) / 4), (value - 0x02) % 4, bytes);
        }
        if (value >= 0x15 && value <= 0x1F) {
            return plain(Opcode.LDC_I4, value == 0x1F ? (byte) bytes.u8() : value - 0x16, bytes);
        }
        Opcode withToken = withFourBytes(value);
        if (withToken != null) {
            return plain(withToken, bytes.i32(), bytes);
        }
        return plain(opcode(value), bytes.number(operandWidth(value)), bytes);
    }

    private static Instruction plain(Opcode opcode, long operand, Bytes after) {
        return new Instruction(opcode, operand, List.of(), after.position());
    }

    private static Instruction branch(Opcode opcode, List<Integer> distances, Bytes after) {
        int next = after.position();
        return new Instruction(
                opcode, 0, distances.stream().map(distance -> next + distance).toList(), next);
    }

    private static @Nullable Opcode withFourBytes(int value) {
        return switch (value) {
            case 0x20 -> Opcode.LDC_I4;
            case 0x22 -> Opcode.LDC_R4;
            case 0x28 -> Opcode.CALL;
            case 0x6F -> Opcode.CALLVIRT;
            case 0x71 -> Opcode.LDIND;
            case 0x72 -> Opcode.LDSTR;
            case 0x73 -> Opcode.NEWOBJ;
            case 0x74 -> Opcode.CASTCLASS;
            case 0x75 -> Opcode.ISINST;
            case 0x7B -> Opcode.LDFLD;
            case 0x7C -> Opcode.LDFLDA;
            case 0x7D -> Opcode.STFLD;
            case 0x7E -> Opcode.LDSFLD;
            case 0x7F -> Opcode.LDSFLDA;
            case 0x80 -> Opcode.STSFLD;
            case 0x81 -> Opcode.STIND;
            case 0x8C -> Opcode.BOX;
            case 0x8D -> Opcode.NEWARR;
            case 0x8F -> Opcode.LDELEMA;
            case 0xA3 -> Opcode.LDELEM;
            case 0xA4 -> Opcode.STELEM;
            case 0xA5 -> Opcode.UNBOX_ANY;
            case 0xD0 -> Opcode.LDTOKEN;
            case 0xDD -> Opcode.LEAVE;
            case 0xFE06 -> Opcode.LDFTN;
            case 0xFE15 -> Opcode.INITOBJ;
            case 0xFE16 -> Opcode.NOP; // constrained.
            case 0x27, 0x29, 0x70, 0x79, 0xC2, 0xC6, 0xFE07, 0xFE1C -> Opcode.OTHER;
            default -> null;
        };
    }

    private static int operandWidth(int value) {
        return switch (value) {
            case 0x0E, 0x0F, 0x10, 0x11, 0x12, 0x13, 0xDE, 0xFE12, 0xFE19 -> 1;
            case 0xFE09, 0xFE0A, 0xFE0B, 0xFE0C, 0xFE0D, 0xFE0E -> 2;
            case 0x21, 0x23 -> 8;
            default -> 0;
        };
    }

    private static Opcode opcode(int value) {
        if (value >= 0x58 && value <= 0x6E) {
            return ARITHMETIC.get(value - 0x58);
        }
        return switch (value) {
            case 0x00, 0xFE13, 0xFE14, 0xFE1E -> Opcode.NOP; // and the prefixes volatile., tail. and readonly.
            case 0x0E, 0x0F, 0x10, 0x11, 0x12, 0x13 -> VARIABLES.get(value - 0x0E);
            case 0xFE09, 0xFE0A, 0xFE0B, 0xFE0C, 0xFE0D, 0xFE0E -> VARIABLES.get(value - 0xFE09);
            case 0xFE01, 0xFE02, 0xFE03, 0xFE04, 0xFE05 -> COMPARISONS.get(value - 0xFE01);
            case 0x14 -> Opcode.LDNULL;
            case 0x21 -> Opcode.LDC_I8;
            case 0x23 -> Opcode.LDC_R8;
            case 0x25 -> Opcode.DUP;
            case 0x26 -> Opcode.POP;
            case 0x2A -> Opcode.RET;
            case 0x46, 0x47, 0x48, 0x49, 0x4A, 0x4B, 0x4C, 0x4D, 0x4E, 0x4F, 0x50 -> Opcode.LDIND;
            case 0x51, 0x52, 0x53, 0x54, 0x55, 0x56, 0x57, 0xDF -> Opcode.STIND;
            case 0x76 -> Opcode.CONV_R_UN;
            case 0x7A -> Opcode.THROW;
            case 0x8E -> Opcode.LDLEN;
            case 0x90, 0x91, 0x92, 0x93, 0x94, 0x95, 0x96, 0x97, 0x98, 0x99, 0x9A -> Opcode.LDELEM;
            case 0x9B, 0x9C, 0x9D, 0x9E, 0x9F, 0xA0, 0xA1, 0xA2 -> Opcode.STELEM;
            case 0x82, 0xB3 -> Opcode.CONV_I1;
            case 0x83, 0xB5 -> Opcode.CONV_I2;
            case 0x84, 0xB7 -> Opcode.CONV_I4;
            case 0xB9 -> Opcode.CONV_I8;
            case 0x86, 0xB4, 0xD2 -> Opcode.CONV_U1;
            case 0x87, 0xB6, 0xD1 -> Opcode.CONV_U2;
            case 0x88, 0xB8 -> Opcode.CONV_U4;
            case 0x85, 0x89, 0xBA -> Opcode.CONV_U8;
            case 0xD6, 0xD7 -> Opcode.ADD;
            case 0xD8, 0xD9 -> Opcode.MUL;
            case 0xDA, 0xDB -> Opcode.SUB;
            case 0xDE -> Opcode.LEAVE;
            default -> Opcode.OTHER;
        };
    }
}
