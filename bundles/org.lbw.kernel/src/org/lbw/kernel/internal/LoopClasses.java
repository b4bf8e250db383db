package org.lbw.kernel.internal;

import static java.lang.constant.ConstantDescs.CD_double;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_long;
import static java.lang.constant.ConstantDescs.CD_void;
import static java.lang.constant.ConstantDescs.INIT_NAME;
import static java.lang.constant.ConstantDescs.MTD_void;

import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeBuilder;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodHandles;
import java.util.List;
import org.lbw.kernel.Interpolant;

/**
 * Makes the class of a {@link Loop}. It is a hidden class of this package, so it sees what this bundle imports and is
 * unloaded when no kernel uses it.
 */
final class LoopClasses {
    /** HotSpot never compiles a method with more bytecode. */
    private static final int HUGE_METHOD_BYTES = 8000;

    static final ClassDesc LOOP = ClassDesc.of(Loop.class.getName());
    private static final MethodTypeDesc RUN = MethodTypeDesc.of(
            CD_void, CD_long.arrayType(), CD_double.arrayType(), CD_long, CD_int, CD_int, CD_long, CD_long);

    private LoopClasses() {}

    static byte[] write(Program program, int lanes, int chunk) {
        ClassDesc name = ClassDesc.of(Loop.class.getPackageName(), lanes == 1 ? "ScalarLoop" : "VectorLoop");
        return ClassFile.of()
                .build(
                        name,
                        type -> type.withSuperclass(LOOP)
                                .withFlags(ClassFile.ACC_FINAL)
                                .withMethodBody(INIT_NAME, MTD_void, 0, LoopClasses::constructor)
                                .withMethodBody(
                                        "run",
                                        RUN,
                                        0,
                                        out -> emitter(out, program, lanes, chunk)
                                                .emit()));
    }

    static boolean isHuge(byte[] classFile) {
        return ClassFile.of().parse(classFile).methods().stream()
                .flatMap(method -> method.findAttribute(Attributes.code()).stream())
                .anyMatch(code -> code.codeLength() >= HUGE_METHOD_BYTES);
    }

    static Loop load(byte[] classFile, List<Interpolant> tables) {
        try {
            Class<?> type =
                    MethodHandles.lookup().defineHiddenClass(classFile, true).lookupClass();
            Loop loop = (Loop) type.getDeclaredConstructor().newInstance();
            loop.tables = tables.toArray(Interpolant[]::new);
            return loop;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("A generated kernel could not be loaded", e);
        }
    }

    private static void constructor(CodeBuilder out) {
        out.aload(0).invokespecial(LOOP, INIT_NAME, MTD_void).return_();
    }

    private static Emitter emitter(CodeBuilder out, Program program, int lanes, int chunk) {
        return lanes == 1 ? new ScalarEmitter(out, program, chunk) : new VectorEmitter(out, program, lanes, chunk);
    }
}
