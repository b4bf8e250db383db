package org.lbw.physics.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.lbw.kernel.Expr;
import org.lbw.model.internal.settings.Setting;
import org.lbw.physics.fluid.flow.CollisionPlugin;
import org.lbw.physics.fluid.flow.FlowSettings;
import org.lbw.physics.fluid.method.Collision;
import org.lbw.runs.kit.Trial;

/** The operators here are contributed by the plugin.xml of the tests. */
class ContributedCollisionTest {
    public static final class Mine implements CollisionPlugin {
        @Override
        public Collision create(FlowSettings flow, Expr temperature) {
            return Collision.trt(Expr.of(0.25));
        }
    }

    public static final class Throwing implements CollisionPlugin {
        @Override
        public Collision create(FlowSettings flow, Expr temperature) {
            return (_, _) -> {
                throw new ArithmeticException("no luck");
            };
        }
    }

    /** Keeps state, which a plugin must not. */
    public static final class Restless implements CollisionPlugin {
        private static int calls;

        @Override
        public Collision create(FlowSettings flow, Expr temperature) {
            return Collision.trt(Expr.of(0.25 + 1e-6 * calls++));
        }
    }

    private final Trial cavity = Trial.ofExample("cavity").with("N=16; Re=10").forSteps(10);

    @Test
    void isOfferedAfterOursAndIsUsed() {
        assertThat(Setting.of(FluidPackage.Literals.FLOW__COLLISION).choices())
                .startsWith("auto", "BGK", "TRT", "regularised", "MRT", "cumulant", "mine");
        assertThat(speeds("flow.collision=Mine"))
                .isEqualTo(speeds("flow.collision=TRT; flow.magic=0.25"))
                .isNotEqualTo(speeds("flow.collision=BGK"));
    }

    @Test
    void aFailureIsBlamedOnItsContributor() {
        assertThat(cavity.with("flow.collision=throwing").messages())
                .contains("plugin.xml failed", "no luck")
                .doesNotContain("the plugin org.lbw.physics.fluid");
    }

    @Test
    void theKitFindsStateInAPluginAndRefusesACaseTooSmallForThreads() {
        assertThatThrownBy(cavity.with("N=136; flow.collision=restless")::checkRepeatable)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("other bits");
        assertThatThrownBy(cavity::checkRepeatable).hasMessageContaining("256 cells");
    }

    private double[] speeds(String assignments) {
        return cavity.with(assignments).run().field("velocity_x");
    }
}
