using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Steel;

namespace ReconstructionSuite.Services.Masonry.Existing;

internal static class NewSteel
{
    /// <summary>Of one of its profiles, in the class that an axial force gives it.</summary>
    public static SectionResistance Resistance(this OpeningSteel work, Building building, double axialForce = 0)
    {
        var section = SteelSections.Find(work.Profile, building.Catalogue)!;
        var steel = SteelGrade.Of(((SteelMaterial)building.Materials[work.Material]).Grade, section.Flange);
        return new(section, steel, SectionClass.Under(section, steel, axialForce / work.Count));
    }
}
