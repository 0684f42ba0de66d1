import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Answers "yes" for each pattern that compiles, and nothing for the others. Lines are in Base64. */
class Compiles {
  public static void main(String[] args) {
    new BufferedReader(new InputStreamReader(System.in)).lines().forEach(line -> {
      try {
        Pattern.compile(new String(Base64.getDecoder().decode(line), StandardCharsets.UTF_8));
        System.out.println(Base64.getEncoder().encodeToString("yes".getBytes()));
      } catch (PatternSyntaxException rejected) {
        System.out.println();
      }
    });
  }
}
