/** A physics, an element, and a program that solves with both. */
@NullMarked
package com.example.membrane;

import org.jspecify.annotations.NullMarked;
