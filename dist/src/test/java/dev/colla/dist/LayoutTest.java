package dev.colla.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Rules about all the modules' sources together, which no one module's compiler can see. */
class LayoutTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern PACKAGE_USED = Pattern.compile("\\b(dev\\.colla(?:\\.[a-z]\\w*)+)\\.[A-Z*]");

    /** A top-level class, in the source or the tests of the module in a folder. */
    private record SourceFile(String folder, boolean test, String className, Path file) {
        String simpleName() {
            return className.substring(className.lastIndexOf('.') + 1);
        }
    }

    @Test
    void noTwoClassesShareANameUnlessBothAreReleased() throws IOException {
        List<String> released = ReleaseTest.released();
        Map<String, List<String>> byName = sources().stream()
                .collect(Collectors.groupingBy(
                        SourceFile::simpleName, Collectors.mapping(SourceFile::className, Collectors.toList())));
        List<List<String>> clashes = byName.values().stream()
                .filter(classes -> classes.size() > 1)
                .filter(classes -> !classes.stream()
                        .allMatch(name -> released.stream().anyMatch(line -> line.startsWith("type " + name + " "))))
                .toList();
        assertEquals(List.of(), clashes);
    }

    /** The app and the benchmarks are compiled on the class path, where nothing is hidden from them. */
    @Test
    void noModuleUsesAPackageThatIsNotExportedToIt() throws IOException {
        List<ModuleDescriptor> libraries =
                ExportedApi.modules().stream().map(ModuleReference::descriptor).toList();
        assertTrue(libraries.size() >= 3, "the library jars are not on the class path");
        Set<String> trespasses = new TreeSet<>();
        for (SourceFile source : sources()) {
            String user = "dev.colla." + source.folder();
            if (!source.test()) {
                PACKAGE_USED
                        .matcher(Files.readString(source.file()))
                        .results()
                        .map(use -> use.group(1))
                        .filter(used -> libraries.stream().anyMatch(library -> hides(library, used, user)))
                        .forEach(used -> trespasses.add(source.className() + " uses " + used));
            }
        }
        assertEquals(Set.of(), trespasses);
    }

    @Test
    void theAppsPackagesDependOneWay() throws IOException {
        Map<String, Set<String>> uses = new TreeMap<>();
        for (SourceFile source : sources()) {
            String user = source.className().replaceFirst("\\.\\w+$", "");
            if (!source.test() && source.folder().equals("app")) {
                PACKAGE_USED
                        .matcher(Files.readString(source.file()))
                        .results()
                        .map(use -> use.group(1))
                        .filter(used -> !used.equals(user))
                        .forEach(uses.computeIfAbsent(user, first -> new TreeSet<>())::add);
            }
        }
        assertTrue(uses.containsKey("dev.colla.app.session"), "the packages were not found");

        // Those that use none of the rest are taken away, until only circles are left.
        for (int round = uses.size(); round > 0; round--) {
            Set<String> left = Set.copyOf(uses.keySet());
            uses.values().removeIf(used -> Collections.disjoint(used, left));
        }

        assertEquals(Set.of(), uses.keySet());
    }

    private static boolean hides(ModuleDescriptor library, String packageName, String user) {
        return library.packages().contains(packageName)
                && !library.name().equals(user)
                && library.exports().stream()
                        .noneMatch(export -> export.source().equals(packageName)
                                && (!export.isQualified() || export.targets().contains(user)));
    }

    private static List<SourceFile> sources() throws IOException {
        List<SourceFile> sources = new ArrayList<>();
        for (File module : ROOT.toFile().listFiles()) {
            for (String set : List.of("main", "test", "fixtures")) {
                Path top = module.toPath().resolve("src/" + set + "/java");
                try (Stream<Path> files = Files.isDirectory(top) ? Files.walk(top) : Stream.empty()) {
                    files.filter(file -> file.getFileName().toString().matches("[A-Z]\\w*\\.java"))
                            .forEach(file -> sources.add(
                                    new SourceFile(module.getName(), !set.equals("main"), className(top, file), file)));
                }
            }
        }
        assertTrue(sources.size() > 100, "the sources were not found");
        return sources;
    }

    private static String className(Path top, Path file) {
        return top.relativize(file).toString().replace(File.separatorChar, '.').replaceFirst("\\.java$", "");
    }
}
