/**
 * Thin servlets, mapped in {@code web.xml}. {@link froggy.web.Lifecycle} reads the settings and builds the
 * one {@link froggy.web.Pond} that they all serve from.
 */
@NullMarked
package froggy.web;

import org.jspecify.annotations.NullMarked;
