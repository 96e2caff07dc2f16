package org.hres.fmi.compiler;

import java.util.Set;
import org.hres.fmi.bridge.Arithmetic;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.Variable;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.CastNumberInstruction;
import org.teavm.model.instructions.ConstructArrayInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.NumericOperandType;

/** Sends the operations in which TeaVM's C departs from Java to {@link Arithmetic}, in models and in Hipparchus. */
final class JavaArithmetic implements ClassHolderTransformer {
    private static final Set<String> MATH =
            Set.of("java.lang.Math", "java.lang.StrictMath", "org.hipparchus.util.FastMath");

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        String name = type.getName();
        boolean ours = name.startsWith("org.hres.") || name.startsWith("org.hipparchus.");
        if (!ours || name.equals(Arithmetic.class.getName())) {
            return;
        }
        for (MethodHolder method : type.getMethods()) {
            Program program = method.getProgram();
            if (program == null) {
                continue;
            }
            for (BasicBlock block : program.getBasicBlocks()) {
                for (Instruction instruction : block) {
                    mend(instruction, context);
                }
            }
        }
    }

    private static void mend(Instruction instruction, ClassHolderTransformerContext context) {
        if (instruction instanceof InvokeInstruction call
                && MATH.contains(call.getMethod().getClassName())) {
            MethodReference own = new MethodReference(
                    Arithmetic.class.getName(), call.getMethod().getDescriptor());
            if (context.getHierarchy().resolve(own) != null) {
                call.setMethod(own);
            }
        } else if (instruction instanceof CastNumberInstruction cast
                && cast.getSourceType() == NumericOperandType.DOUBLE
                && isWhole(cast.getTargetType())) {
            Class<?> whole = javaType(cast.getTargetType());
            String name = whole == int.class ? "toInt" : "toLong";
            cast.replace(call(name, double.class, whole, cast.getValue(), cast.getReceiver()));
        } else if (instruction instanceof BinaryInstruction division
                && isWhole(division.getOperandType())
                && (division.getOperation() == BinaryOperation.DIVIDE
                        || division.getOperation() == BinaryOperation.MODULO)) {
            Class<?> whole = javaType(division.getOperandType());
            division.setSecondOperand(checked("divisor", whole, division.getSecondOperand(), division));
        } else if (instruction instanceof ConstructArrayInstruction array) {
            array.setSize(checked("arrayLength", int.class, array.getSize(), array));
        }
    }

    /** Passes an operand through a check that is inserted before its use. */
    private static Variable checked(String check, Class<?> type, Variable operand, Instruction use) {
        Variable result = use.getProgram().createVariable();
        use.insertPrevious(call(check, type, type, operand, result));
        return result;
    }

    private static Instruction call(String name, Class<?> from, Class<?> to, Variable argument, Variable result) {
        InvokeInstruction call = new InvokeInstruction();
        call.setType(InvocationType.SPECIAL);
        call.setMethod(new MethodReference(Arithmetic.class, name, from, to));
        call.setArguments(argument);
        call.setReceiver(result);
        return call;
    }

    private static boolean isWhole(NumericOperandType type) {
        return type == NumericOperandType.INT || type == NumericOperandType.LONG;
    }

    private static Class<?> javaType(NumericOperandType whole) {
        return whole == NumericOperandType.INT ? int.class : long.class;
    }
}
