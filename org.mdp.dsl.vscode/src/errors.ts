/** A fault that the user can mend in one setting. */
export class SettingError extends Error {
  readonly setting: string;

  constructor(message: string, setting: string) {
    super(message);
    this.setting = setting;
  }
}

/** There is no Java that can run the server. */
export class MissingJava extends SettingError {
  constructor(message: string) {
    super(message, "mdpm.java.home");
  }
}

/** A fault whose message says all that there is to know, so that the log would not help. */
export class Refusal extends Error {}
