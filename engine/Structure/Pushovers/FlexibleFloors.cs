using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Structure.Pushovers;

public static class FlexibleFloors
{
    /// <summary>Stairs are left out, since they are no diaphragm of either kind.</summary>
    public static bool IsFlexibleDiaphragm(this ModelFloor floor) => floor is { IsStair: false, Diaphragm: Diaphragm.Flexible };

    /// <summary>It has no stiffness in its plane, and so joins no walls.</summary>
    public static bool IsLoose(this ModelFloor floor, Building building) =>
        floor.IsFlexibleDiaphragm() && !(building.FloorTypes[floor.Type].ShearStiffness > 0);
}
