package dev.hexpulse.pathfinding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class CellArithmeticTest {
    @Test
    void theDifferenceOfTwoCellsLeadsFromOneToTheOther() {
        assertThat(new Square(5, 1).minus(new Square(2, 3))).isEqualTo(new Square(3, -2));
        assertThat(new Square(2, 3).plus(new Square(3, -2))).isEqualTo(new Square(5, 1));
        assertThat(new Voxel(5, 1, 0).minus(new Voxel(2, 3, 7))).isEqualTo(new Voxel(3, -2, -7));
        assertThat(new Voxel(2, 3, 7).plus(new Voxel(3, -2, -7))).isEqualTo(new Voxel(5, 1, 0));
    }

    @Test
    void anOverflowThrows() {
        assertThatThrownBy(() -> new Square(Integer.MAX_VALUE, 0).plus(new Square(1, 0)))
                .isInstanceOf(ArithmeticException.class);
    }
}
