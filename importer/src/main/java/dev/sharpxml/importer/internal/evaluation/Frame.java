package dev.sharpxml.importer.internal.evaluation;

import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.FieldReference;
import dev.sharpxml.importer.internal.metadata.Instruction;
import dev.sharpxml.importer.internal.metadata.MethodBody;
import dev.sharpxml.importer.internal.metadata.MethodReference;
import dev.sharpxml.importer.internal.metadata.Opcode;
import dev.sharpxml.importer.internal.metadata.TypeDefinition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.IntSupplier;

/** Steps through one call's instructions. */
final class Frame {

    /** An expression can double with each instruction, so its size is bounded too. */
    private static final int MAX_EXPRESSION_SIZE = 200;

    private final Run run;
    private final MethodReference method;
    private final MethodBody body;
    private final List<Value> arguments;
    private final List<Value> locals = new ArrayList<>();
    private final Deque<Value> stack = new ArrayDeque<>();

    Frame(Run run, MethodReference method, MethodBody body, List<Value> arguments) {
        this.run = run;
        this.method = method;
        this.body = body;
        this.arguments = new ArrayList<>(arguments);
        for (ClrType local : body.locals()) {
            locals.add(Values.zeroOf(local.substitute(method.owner().parts(), method.typeArguments())));
        }
        run.spend(locals.size());
    }

    static Value dereferenced(Value value) {
        if (!(value instanceof Value.Address address)) {
            return value;
        }
        Value target = address.load().get();
        return target instanceof Value.Address ? new Value.Unknown("a pointer") : target;
    }

    Value execute() {
        int offset = 0;
        while (true) {
            Instruction instruction = body.at(offset);
            run.spend(1 + instruction.targets().size());
            if (instruction.opcode() == Opcode.RET) {
                return stack.isEmpty() ? Values.NULL : pop();
            }
            if (instruction.targets().isEmpty()) {
                step(instruction);
                offset = instruction.next();
            } else {
                offset = branch(instruction);
            }
        }
    }

    private int branch(Instruction instruction) {
        Opcode opcode = instruction.opcode();
        if (opcode == Opcode.SWITCH) {
            Value selector = pop();
            for (int i = 0; i < instruction.targets().size(); i++) {
                if (run.decide(Logic.compare(Relation.EQUAL, selector, new Value.Constant(i), false))) {
                    return instruction.targets().get(i);
                }
            }
            return instruction.next();
        }
        boolean taken = switch (opcode) {
            case BR -> true;
            case BRTRUE -> run.decide(pop());
            case BRFALSE -> !run.decide(pop());
            default -> run.decide(comparison(opcode));
        };
        return taken ? instruction.targets().get(0) : instruction.next();
    }

    private void step(Instruction instruction) {
        int token = instruction.token();
        Opcode opcode = instruction.opcode();
        switch (opcode) {
            case NOP -> {}
            case LDNULL -> push(Values.NULL);
            case LDC_I4 -> push(new Value.Constant(token));
            case LDC_I8 -> push(new Value.Constant(instruction.operand()));
            case LDC_R4 -> push(new Value.Constant((double) Float.intBitsToFloat(token)));
            case LDC_R8 -> push(new Value.Constant(Double.longBitsToDouble(instruction.operand())));
            case LDSTR -> push(string(token));
            case LDTOKEN ->
                push(
                        body.assembly().isOwnField(token)
                                ? new Value.StaticRead(field(token))
                                : new Value.Unknown("typeof"));
            case LDFTN -> push(new Value.Unknown("a lambda or a delegate"));
            case DUP -> {
                Value top = pop();
                push(top);
                push(top);
            }
            case POP -> run.discard(pop());
            case LDARG, LDLOC, LDFLD, LDSFLD, LDELEM ->
                push(place(instruction).load().get());
            case LDARGA, LDLOCA, LDFLDA, LDSFLDA, LDELEMA -> push(place(instruction));
            case STARG, STLOC, STFLD, STSFLD, STELEM -> {
                Value value = pop();
                place(instruction).store().accept(value);
            }
            case LDIND -> push(dereferenced(pop()));
            case STIND -> storeIndirectly(pop());
            case INITOBJ -> storeIndirectly(zeroOfToken(type(token)));
            case CALL, CALLVIRT -> call(method(token), opcode == Opcode.CALLVIRT);
            case NEWOBJ -> {
                MethodReference constructor = method(token);
                push(run.create(constructor, popArguments(constructor)));
            }
            case NEWARR -> push(newArray(type(token), pop()));
            case LDLEN -> {
                Value array = pop();
                push(
                        array instanceof Instance known
                                ? new Value.Constant(known.items().size())
                                : new Value.Length(array));
            }
            case BOX -> push(boxed(type(token), pop()));
            case UNBOX_ANY, CASTCLASS, ISINST -> push(cast(type(token), pop(), opcode == Opcode.ISINST));
            case CEQ, CGT, CGT_UN, CLT, CLT_UN -> push(comparison(opcode));
            case ADD, SUB, MUL, DIV, DIV_UN, REM, REM_UN, AND, OR, XOR, SHL, SHR, SHR_UN -> {
                Value right = pop();
                push(Numbers.apply(opcode, pop(), right));
            }
            case NEG -> push(Numbers.apply(Opcode.MUL, pop(), new Value.Constant(-1)));
            case NOT -> push(Numbers.apply(Opcode.XOR, pop(), new Value.Constant(-1)));
            case CONV_I1, CONV_I2, CONV_I4, CONV_I8, CONV_U1, CONV_U2, CONV_U4, CONV_U8, CONV_R4, CONV_R8, CONV_R_UN ->
                push(Numbers.convert(opcode, pop()));
            case THROW -> throw new Run.Stop(Outcome.End.THROW);
            case LEAVE -> throw new Run.Stop("a try, using, lock or foreach statement");
            default -> throw new Run.Stop("an instruction that the importer does not follow");
        }
    }

    /** The variable, field or item that an instruction names. It takes its object and index off the stack. */
    private Value.Address place(Instruction instruction) {
        int token = instruction.token();
        return switch (instruction.opcode()) {
            case LDARG, LDARGA, STARG -> slot(arguments, token);
            case LDLOC, LDLOCA, STLOC -> slot(locals, token);
            case LDFLD, LDFLDA, STFLD -> {
                Value target = dereferenced(pop());
                FieldReference field = field(token);
                yield new Value.Address(() -> run.load(target, field), value -> run.store(target, field, value));
            }
            case LDSFLD, LDSFLDA, STSFLD -> {
                FieldReference field = field(token);
                yield new Value.Address(() -> run.loadStatic(field), value -> run.storeStatic(field, value));
            }
            default -> {
                Value index = pop();
                yield item(pop(), index, run);
            }
        };
    }

    static Value.Address item(Value array, Value index, Run run) {
        if (array instanceof Instance known && index.integer().isPresent()) {
            return slot(known.items(), index.integer().getAsLong(), run);
        }
        return new Value.Address(() -> new Value.Unknown("an array's item"), value -> {
            throw new Run.Stop("an assignment to an array's item");
        });
    }

    private Value.Address slot(List<Value> values, int index) {
        return slot(values, index, run);
    }

    private static Value.Address slot(List<Value> values, long index, Run run) {
        IntSupplier checked = () -> {
            if (index < 0 || index >= values.size()) {
                throw new Run.Stop("an index that is out of range");
            }
            return (int) index;
        };
        return new Value.Address(
                () -> values.get(checked.getAsInt()),
                value -> values.set(checked.getAsInt(), Instance.assigned(value, run)));
    }

    private void storeIndirectly(Value value) {
        Value target = pop();
        if (target instanceof Value.Address address) {
            address.store().accept(value);
        } else if (target instanceof Instance struct) {
            struct.become(Instance.assigned(value, run));
        } else {
            throw new Run.Stop("a pointer");
        }
    }

    private void call(MethodReference called, boolean isVirtual) {
        List<Value> operands = new ArrayList<>(popArguments(called));
        if (called.signature().hasThis()) {
            Value receiver = pop();
            if (called.isConstructor() && receiver instanceof Value.Address struct) {
                struct.store().accept(bounded(run.create(called, operands)));
                return;
            }
            operands.add(0, dereferenced(receiver));
        }
        Value result = run.call(called, operands, isVirtual);
        if (!called.signature().returnType().equals(ClrType.VOID)) {
            push(result);
        }
    }

    private List<Value> popArguments(MethodReference called) {
        List<Value> popped = new ArrayList<>();
        while (popped.size() < called.signature().parameters().size()) {
            popped.add(Instance.assigned(pop(), run));
        }
        Collections.reverse(popped);
        return popped;
    }

    private Value comparison(Opcode opcode) {
        Value right = pop();
        Value left = pop();
        boolean unsigned = opcode.name().endsWith("_UN");
        return switch (opcode) {
            case BEQ, CEQ -> Logic.compare(Relation.EQUAL, left, right, false);
            case BNE_UN -> Logic.not(Logic.compare(Relation.EQUAL, left, right, false));
            case BLT, BLT_UN, CLT, CLT_UN -> Logic.compare(Relation.LESS, left, right, unsigned);
            case BLE, BLE_UN -> Logic.compare(Relation.LESS_OR_EQUAL, left, right, unsigned);
            case BGE, BGE_UN -> Logic.compare(Relation.GREATER_OR_EQUAL, left, right, unsigned);
            default -> Logic.compare(Relation.GREATER, left, right, unsigned);
        };
    }

    private Value string(int token) {
        String text = body.assembly().string(token);
        run.spend(text.length() / Library.CHARACTERS_A_STEP);
        return new Value.Constant(text);
    }

    private Value newArray(ClrType element, Value length) {
        long count = length.integer().orElse(-1);
        if (count < 0 || count > Library.MAX_ITEMS) {
            return new Value.Unknown("an array that is large, or whose length is computed");
        }
        run.spend((int) count);
        Instance array = new Instance(new ClrType.Array(element, 1));
        while (array.items().size() < count) {
            array.items().add(zeroOfToken(element));
        }
        return array;
    }

    /** A token does not say whether an absent type is a struct, and {@code Zero} is right for either. */
    private static Value zeroOfToken(ClrType type) {
        Value zero = Values.zeroOf(type);
        boolean known = type.definition() != null || type.equals(ClrType.STRING) || type.equals(ClrType.OBJECT);
        return zero.equals(Values.NULL) && !known && type instanceof ClrType.Named ? new Value.Zero(type) : zero;
    }

    private Value boxed(ClrType type, Value value) {
        if (value instanceof Instance
                || value.equals(Values.NULL)
                || value.text().isPresent()) {
            return Instance.assigned(value, run);
        }
        return new Value.Boxed(type, value);
    }

    private static Value cast(ClrType type, Value value, boolean mayFail) {
        if (value instanceof Value.Boxed boxed && boxed.content().equals(type)) {
            return mayFail ? value : boxed.operand();
        }
        boolean certain = value.equals(Values.NULL)
                || (value instanceof Instance
                        && (!mayFail
                                || (value.type() instanceof ClrType.Named named
                                        && named.lineage().contains(type))));
        return certain ? value : new Value.Cast(type, value);
    }

    private ClrType type(int token) {
        ClrType type = body.assembly().type(token).substitute(method.owner().parts(), method.typeArguments());
        return type instanceof ClrType.Named named ? withKind(named) : type;
    }

    private static ClrType.Named withKind(ClrType.Named type) {
        TypeDefinition definition = type.definition();
        return definition == null ? type : new ClrType.Named(type.reference(), type.parts(), definition.isValueType());
    }

    private FieldReference field(int token) {
        return body.assembly().field(token).substitute(method.owner().parts(), method.typeArguments());
    }

    private MethodReference method(int token) {
        MethodReference called =
                body.assembly().method(token).substitute(method.owner().parts(), method.typeArguments());
        return called.isConstructor()
                ? new MethodReference(
                        withKind(called.owner()), called.name(), called.signature(), called.typeArguments())
                : called;
    }

    private void push(Value value) {
        stack.push(bounded(value));
    }

    private static Value bounded(Value value) {
        return sizeOf(value, MAX_EXPRESSION_SIZE) > MAX_EXPRESSION_SIZE
                ? new Value.Unknown("a long computation")
                : value;
    }

    private static int sizeOf(Value value, int limit) {
        int size = 1;
        for (Value operand : value.operands()) {
            size += size > limit ? 0 : sizeOf(operand, limit - size);
        }
        return size;
    }

    private Value pop() {
        if (stack.isEmpty()) {
            throw new Run.Stop("IL that is not valid");
        }
        return stack.pop();
    }
}
