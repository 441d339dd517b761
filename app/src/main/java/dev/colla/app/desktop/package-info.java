/** Colla as an installed app, which is started by an icon or a file and has no terminal. */
@NullMarked
package dev.colla.app.desktop;

import org.jspecify.annotations.NullMarked;
