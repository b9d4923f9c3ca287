// The student whose lesson it is, under whom new recordings are filed.
import type { Database } from "../storage/database";

/** On the shelf of settings. Its value is the bare name. */
export const lessonKey = "lessonStudent";

export class Lesson {
  /** Empty for nobody. */
  student = "";
  onChange: () => void = () => {};

  constructor(private readonly database: Database) {}

  /** Never rejects: without storage, the name lasts for this visit. */
  async restore(): Promise<void> {
    const stored = await this.database.read((connection) => connection.get("settings", lessonKey)).catch(() => "");
    this.student = stored ?? "";
    this.onChange();
  }

  async begin(student: string): Promise<void> {
    if (student === this.student) return;
    this.student = student;
    this.onChange();
    await this.database.store("settings", lessonKey, student || null);
  }
}
