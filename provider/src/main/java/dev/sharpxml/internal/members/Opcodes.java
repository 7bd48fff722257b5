package dev.sharpxml.internal.members;

import java.nio.ByteBuffer;

/** As much of the JVM's instruction set as it takes to step through a method. */
final class Opcodes {

    private static final int ALOAD_0 = 0x2A;
    private static final int DUP = 0x59;
    private static final int IINC = 0x84;
    private static final int IFEQ = 0x99;
    private static final int GOTO = 0xA7;
    private static final int JSR = 0xA8;
    private static final int RET = 0xA9;
    private static final int TABLESWITCH = 0xAA;
    private static final int LOOKUPSWITCH = 0xAB;
    private static final int IRETURN = 0xAC;
    private static final int ARETURN = 0xB0;
    private static final int GETSTATIC = 0xB2;
    private static final int GETFIELD = 0xB4;
    private static final int PUTFIELD = 0xB5;
    private static final int INVOKEVIRTUAL = 0xB6;
    private static final int INVOKESTATIC = 0xB8;
    private static final int INVOKEINTERFACE = 0xB9;
    private static final int NEW = 0xBB;
    private static final int CHECKCAST = 0xC0;
    private static final int WIDE = 0xC4;
    private static final int IFNULL = 0xC6;
    private static final int IFNONNULL = 0xC7;

    private Opcodes() {}

    static boolean usesField(int opcode) {
        return opcode == GETFIELD || opcode == PUTFIELD;
    }

    static boolean calls(int opcode) {
        return opcode >= INVOKEVIRTUAL && opcode <= INVOKEINTERFACE;
    }

    /** Whether it only moves, makes, tests or returns a value, and so computes nothing from it. */
    static boolean onlyMoves(int opcode) {
        return switch (opcode) {
            case ALOAD_0, DUP, GOTO, NEW, CHECKCAST, IFNULL, IFNONNULL -> true;
            default -> opcode >= IRETURN && opcode <= ARETURN;
        };
    }

    /** The size of the instruction that starts {@code at}, with its operands. */
    static int length(ByteBuffer code, int at) {
        int opcode = code.get(at) & 0xFF;
        int aligned = (at + 4) & ~3;
        return switch (opcode) {
            case TABLESWITCH -> aligned - at + 12 + 4 * (code.getInt(aligned + 8) - code.getInt(aligned + 4) + 1);
            case LOOKUPSWITCH -> aligned - at + 8 + 8 * code.getInt(aligned + 4);
            case WIDE -> (code.get(at + 1) & 0xFF) == IINC ? 6 : 4;
            // bipush, ldc, the loads and stores that name a variable, and newarray
            case 0x10, 0x12, 0x15, 0x16, 0x17, 0x18, 0x19, 0x36, 0x37, 0x38, 0x39, 0x3A, RET, 0xBC -> 2;
            // sipush, the wide ldcs, anewarray and instanceof
            case 0x11, 0x13, 0x14, 0xBD, 0xC1, IINC, NEW, CHECKCAST, IFNULL, IFNONNULL -> 3;
            // multianewarray
            case 0xC5 -> 4;
            // invokedynamic and the wide jumps
            case INVOKEINTERFACE, 0xBA, 0xC8, 0xC9 -> 5;
            default -> (opcode >= IFEQ && opcode <= JSR) || (opcode >= GETSTATIC && opcode <= INVOKESTATIC) ? 3 : 1;
        };
    }
}
