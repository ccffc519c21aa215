/** Step 3: chooses names that keep their meaning when all packages become one. */
@NullMarked
package dev.hexpulse.bundler.internal.naming;

import org.jspecify.annotations.NullMarked;
