/**
 * Reads JSON files in any common encoding and layout, and writes files so that a crash loses no data. Not part of the
 * API.
 */
@NullMarked
package dev.hexpulse.json.internal.files;

import org.jspecify.annotations.NullMarked;
