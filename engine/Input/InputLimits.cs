namespace ReconstructionSuite.Engine.Input;

/// <summary>Bounds on a project file. They are far above any real building, and keep a runaway file from exhausting the machine.</summary>
public static class InputLimits
{
    public const int FileBytes = 4 * 1024 * 1024;

    public const int Nesting = 32;

    /// <summary>Values in the file, or in one alternative, once aliases and <c>like</c> are written out.</summary>
    public const int Values = 200_000;

    public const int ValuesOfAllAlternatives = 1_000_000;

    public const int Alternatives = 50;

    public const int Storeys = 30;

    /// <summary>Of each sort: materials, wall types, modules and so on.</summary>
    public const int Definitions = 200;

    /// <summary>Elements, openings and floor corners of one alternative, once its modules are placed.</summary>
    public const int Elements = 10_000;

    /// <summary>Once its modules are placed. Finding where walls meet takes a time that grows with the square of this.</summary>
    public const int WallsOfStorey = 500;

    /// <summary>Columns; and beams and braces together. A beam counts once, however many spans it has.</summary>
    public const int MembersOfStorey = 1000;

    public const int CrossingsOfStorey = 2000;

    public const int NameLength = 80;

    /// <summary>Characters in any one key or value.</summary>
    public const int TextLength = 4000;

    /// <summary>The reader stops when it has found this many.</summary>
    public const int Problems = 200;
}
