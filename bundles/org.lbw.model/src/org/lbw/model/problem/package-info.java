/** What is wrong with a user's input: where, why, and what to do. */
@NullMarked
package org.lbw.model.problem;

import org.jspecify.annotations.NullMarked;
