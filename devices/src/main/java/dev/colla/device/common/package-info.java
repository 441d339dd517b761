/** What every kind of device needs: its threads, and words for its failures. */
@NullMarked
package dev.colla.device.common;

import org.jspecify.annotations.NullMarked;
