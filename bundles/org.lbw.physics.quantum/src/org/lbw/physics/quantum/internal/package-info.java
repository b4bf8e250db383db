/** The Schrödinger equation and its four schemes. */
@NullMarked
package org.lbw.physics.quantum.internal;

import org.jspecify.annotations.NullMarked;
