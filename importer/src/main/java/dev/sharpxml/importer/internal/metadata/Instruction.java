package dev.sharpxml.importer.internal.metadata;

import java.util.List;

/**
 * One instruction.
 *
 * @param operand a number, the bits of a float, an index or a token
 * @param targets the offsets to which it may branch
 * @param next the offset of the instruction after it
 */
public record Instruction(Opcode opcode, long operand, List<Integer> targets, int next) {

    /** The operand, where that is a token or an index. */
    public int token() {
        return (int) operand;
    }
}
