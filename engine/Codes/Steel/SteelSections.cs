using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Steel;

/// <summary>In m. y is the strong axis.</summary>
public sealed record SteelSection(double Height, double Width, double Area, double Iy, double Iz, double It);

public static class SteelSections
{
    /// <summary>Null if neither the project nor the built-in catalogue has it.</summary>
    public static SteelSection? Find(string name, Catalogue catalogue) => catalogue.Profiles.ContainsKey(name) ? throw new NotSupportedException(name) : null;
}
