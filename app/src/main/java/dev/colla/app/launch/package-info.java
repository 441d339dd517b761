/** What starting Colla takes, and the programs that the launchers and the packaging run. They are not commands. */
@NullMarked
package dev.colla.app.launch;

import org.jspecify.annotations.NullMarked;
