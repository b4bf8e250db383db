/** The lbw command: a class for each subcommand, and what they share. */
@NullMarked
package org.lbw.cli.internal;

import org.jspecify.annotations.NullMarked;
