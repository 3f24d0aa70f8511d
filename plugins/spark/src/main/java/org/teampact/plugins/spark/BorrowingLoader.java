package org.teampact.plugins.spark;

import java.util.List;

/** Takes some packages from one class loader, and all else from its parent. */
final class BorrowingLoader extends ClassLoader {
  private final ClassLoader lender;
  private final List<String> prefixes;

  BorrowingLoader(ClassLoader parent, ClassLoader lender, List<String> prefixes) {
    super(parent);
    this.lender = lender;
    this.prefixes = prefixes;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    return prefixes.stream().anyMatch(name::startsWith)
        ? lender.loadClass(name)
        : super.loadClass(name, resolve);
  }
}
