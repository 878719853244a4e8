namespace ReconstructionSuite.Engine.Structure.LoadPaths;

/// <summary>A vertical load on top of a wall, kN.</summary>
/// <param name="Eccentricity">From the mid-plane, m, positive to the left.</param>
internal sealed record WallLoad(Spread Spread, CaseLoad Force, double Eccentricity, LoadOrigin Origin)
{
    /// <summary>The floor that it comes from, if that is rigid.</summary>
    public string? RigidFloor { get; init; }

    /// <summary>The balcony or point load that it comes from, whose moment bends only the wall near it.</summary>
    public string? LocalSource { get; init; }

    /// <summary>An out-of-plane moment that comes with no force, kN·m, positive like the eccentricity.</summary>
    public CaseLoad? Couple { get; init; }

    /// <summary>On a beam: it goes straight to the ends of its span, and bends nothing.</summary>
    public bool AtSupports { get; init; }

    public double Moment(int loadCase) => Force[loadCase] * Eccentricity + (Couple?[loadCase] ?? 0);
}

internal enum LoadOrigin
{
    /// <summary>The storey's floors, and whatever stands on them or hangs from the wall.</summary>
    Storey,

    /// <summary>The wall's own ring beam and spandrels.</summary>
    Own,

    /// <summary>As <see cref="Storey"/>, with its mass counted elsewhere.</summary>
    Massless,

    /// <summary>A beam or a column, whose load the frame brings by itself.</summary>
    Member,
    PierAbove,
    SillAbove,
}
